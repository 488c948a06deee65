from hypothesis import HealthCheck, settings

# Every run tries the same cases. `--hypothesis-profile=long` tries many others.
settings.register_profile("long", max_examples=20_000, deadline=None, database=None,
                          suppress_health_check=list(HealthCheck))
settings.register_profile("seeded", settings.get_profile("long"), max_examples=300, derandomize=True)
settings.load_profile("seeded")

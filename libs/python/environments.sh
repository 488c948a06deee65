# For the scripts of this folder: makes Python environments from conda-forge.

# make_environment PREFIX PACKAGE...
make_environment() {
    command -v micromamba >/dev/null || {
        echo "Please install micromamba, or set BYWAYS_PYTHON to a Python that has the packages of" \
            "libs/python/environment.txt." >&2
        exit 1
    }
    prefix=$1
    shift
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "$@" >&2
}

# Sets `python` to an interpreter that has what the tests, the linters and the benchmark need.
find_python() {
    python=${BYWAYS_PYTHON:-$root/build/python/environment/bin/python}
    if [ -z "${BYWAYS_PYTHON:-}" ] && ! cmp -s "$root/libs/python/environment.txt" "$root/build/python/environment.txt"; then
        make_environment "$root/build/python/environment" --file "$root/libs/python/environment.txt"
        cp "$root/libs/python/environment.txt" "$root/build/python"
    fi
}

# Installs the package there. Only what has changed is compiled again.
install_package() {
    "$python" -m pip install --quiet --root-user-action ignore --no-index --no-build-isolation \
        --config-settings build-dir="$root/build/python/native" \
        --config-settings cmake.define.BYWAYS_WARNINGS_AS_ERRORS=ON "$root/libs/python" >&2
}

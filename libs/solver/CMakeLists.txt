file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
add_library(byways_solver STATIC ${sources})
target_link_libraries(byways_solver PUBLIC byways_tool_settings)
# Two units of about the same size, for two cores. The integer engine has the matrix methods too.
set_source_files_properties(engine/integer_engine.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(byways_solver PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

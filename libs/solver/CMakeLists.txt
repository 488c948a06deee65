file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
add_library(byways_solver STATIC ${sources})
target_link_libraries(byways_solver PUBLIC byways_tool_settings)
set_target_properties(byways_solver PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

# Builds the classes of Qwt that Flexor draws with, as a static library. QWT_SOURCE is Qwt's unpacked archive.
cmake_minimum_required(VERSION 3.22)
project(Qwt LANGUAGES CXX)
find_package(Qt6 REQUIRED COMPONENTS Widgets Concurrent OPTIONAL_COMPONENTS Svg)

# If Flexor fails to link after using another of Qwt's classes, add that class's file here.
set(sources
    abstract_legend abstract_scale_draw bezier clipper color_map curve_fitter date date_scale_draw date_scale_engine
    dyngrid_layout graphic interval interval_symbol legend legend_data legend_label math null_paintdevice painter
    painter_command pixel_matrix plot plot_abstract_canvas plot_axis plot_canvas plot_curve plot_dict plot_grid
    plot_intervalcurve plot_item plot_layout plot_marker plot_renderer plot_seriesitem point_3d point_data point_mapper
    point_polar scale_div scale_draw scale_engine scale_map scale_widget series_data spline spline_curve_fitter
    spline_local spline_parametrization spline_polynomial symbol text text_engine text_label transform)
list(TRANSFORM sources REPLACE "(.+)" "${QWT_SOURCE}/src/qwt_\\1.cpp")
add_library(qwt STATIC ${QWT_SOURCE}/src/qwt.cpp ${sources})
# Qwt includes this header even where it is told that there is no printer.
file(WRITE ${CMAKE_BINARY_DIR}/stubs/qprinter.h "")
target_include_directories(qwt PRIVATE ${CMAKE_BINARY_DIR}/stubs)
set_target_properties(qwt PROPERTIES AUTOMOC ON POSITION_INDEPENDENT_CODE ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 28)
# These two define private helpers under the same names as other files do.
set_source_files_properties(${QWT_SOURCE}/src/qwt_date_scale_engine.cpp ${QWT_SOURCE}/src/qwt_spline_local.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(qwt PRIVATE QWT_NO_OPENGL QT_NO_PRINTER NDEBUG)
target_compile_options(qwt PRIVATE -O1 -w)
target_link_libraries(qwt PRIVATE Qt6::Widgets Qt6::Concurrent)
if(TARGET Qt6::Svg)
    target_link_libraries(qwt PRIVATE Qt6::Svg)
else()
    target_compile_definitions(qwt PRIVATE QWT_NO_SVG)
endif()

install(TARGETS qwt ARCHIVE DESTINATION lib)
install(DIRECTORY ${QWT_SOURCE}/src/ DESTINATION include FILES_MATCHING PATTERN "qwt*.h")
install(FILES ${QWT_SOURCE}/COPYING DESTINATION .)
install(FILES CMakeLists.txt DESTINATION . RENAME recipe.txt)

# A project of its own, which test_packages.c builds against an installed hullcheck.
cmake_minimum_required(VERSION 3.21)
project(consumer C)
find_package(hullcheck 0.2 REQUIRED COMPONENTS curves)
add_executable(consumer consumer.c)
target_link_libraries(consumer PRIVATE hullcheck::reference)
add_executable(curves-consumer curves_consumer.c)
target_link_libraries(curves-consumer PRIVATE hullcheck::curves)

cmake_minimum_required(VERSION 3.22)
project(gss_examples LANGUAGES CXX)

if(NOT TARGET gss::gss)
    find_package(gss REQUIRED)
endif()
find_package(Boost 1.74 CONFIG REQUIRED)

foreach(example boost_graph clique molecules small_calls stop)
    add_executable(${example} ${example}.cc)
    target_link_libraries(${example} PRIVATE gss::gss)
endforeach()
target_link_libraries(boost_graph PRIVATE Boost::headers)

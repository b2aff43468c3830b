cmake_minimum_required(VERSION 3.20)
project(setting C)

add_executable(setting)

find_package(Gramc 0.1 REQUIRED)
gramc_target(setting setting.gram OPTIONS --main)

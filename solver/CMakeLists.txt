tideway_library(solver PUBLIC tideway_matrix)

# HDF5 and NetCDF.

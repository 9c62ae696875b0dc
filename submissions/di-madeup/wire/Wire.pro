TARGET = $$qtLibraryTarget(Wire)
include(../common.pro)

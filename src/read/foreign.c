/* Formats that are not read, and how to export the points from each. */
#include "read/formats.h"

#define EXPORT_TEXT "export the points as text or CSV"
#define UNPACK "unpack it, or pipe it in through "

typedef struct {
    const char *signature;
    const char *name;
    const char *advice;
} foreign_format;

static const foreign_format foreign_formats[] = {
    {"MATLAB 5.0 MAT-file", "a binary MATLAB file",
     "export the points as text, with writematrix(X, 'points.csv') or save -ascii -double"},
    {"MATLAB 7.3 MAT-file", "a binary MATLAB file",
     "export the points as text, with writematrix(X, 'points.csv') or save -ascii -double"},
    {"Octave-1-", "a binary Octave file", "export the points as text, with save -ascii -double"},
    {"PK\3\4", "an Excel or OpenDocument workbook (.xlsx, .ods), a NumPy .npz or a ZIP archive",
     "export the sheet with Save As CSV, save the array with numpy.save, or unzip it"},
    {"\xD0\xCF\x11\xE0", "an Excel workbook (.xls)", "export the sheet with Save As CSV"},
    {"\x89HDF", "an HDF5 file (SOFA, NetCDF-4)", EXPORT_TEXT},
    {"CDF\1", "a NetCDF file", EXPORT_TEXT},
    {"SIMPLE  =", "a FITS file", EXPORT_TEXT},
    {"PAR1\x15", "a Parquet file", EXPORT_TEXT},
    {"\x80\4\x95", "a Python pickle", "save the array with numpy.save or numpy.savetxt"},
    {"\x1F\x8B", "gzip data (or an R .rds or .RData file)", UNPACK "zcat; in R, use write.csv"},
    {"BZh91AY", "bzip2 data", UNPACK "bzcat"},
    {"\xFD"
     "7zXZ",
     "xz data", UNPACK "xzcat"},
    {"\x28\xB5\x2F\xFD", "Zstandard data", UNPACK "zstdcat"},
    {"%PDF-", "a PDF document", EXPORT_TEXT},
    {"{\\rtf", "an RTF document", "save it as plain text"},
    {"<?xml", "an XML document or workbook", EXPORT_TEXT},
    {"<!DOCTYPE", "a web page", "download the raw file"},
    {"<!doctype", "a web page", "download the raw file"},
    {"ddcert ", "a certificate", "give it to ddcheck"},
    {"version https://git-lfs", "a Git LFS pointer", "fetch the file itself with git lfs pull"},
    {"# vtk DataFile", "a VTK file", "export the mesh as PLY, OBJ or OFF"},
    {"glTF", "a glTF file", "export the mesh as PLY, OBJ or OFF"},
};

static const foreign_format *find_foreign(dd_span input) {
    for (size_t i = 0; i < sizeof foreign_formats / sizeof *foreign_formats; i++) {
        if (dd_span_starts_with(input, foreign_formats[i].signature)) {
            return &foreign_formats[i];
        }
    }
    return NULL;
}

bool dd_is_foreign(dd_span input) {
    return find_foreign(input) != NULL;
}

dd_status dd_refuse_foreign(dd_reader *reader, dd_table *table) {
    (void)table;
    const foreign_format *format = find_foreign(dd_whole_input(reader));
    return dd_refuse(reader, NULL, "this is %s, which is not read; %s", format->name,
                     format->advice);
}

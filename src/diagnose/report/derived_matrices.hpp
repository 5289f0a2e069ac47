// Works out a view and a projection matrix for a report that does not give the two separately.
#pragma once

#include "diagnose/report/report.hpp"

namespace pickray {

// Whether the matrix could be P × V for some camera, read by rows or by columns.
bool is_product(const RoundedMatrix& printed);
bool product_is_by_rows(const RoundedMatrix& printed);

// These return the setup with `view` and `projection` filled in, by columns. They throw FileError if the
// numbers are not those of a camera.
ReportedSetup with_product_split(ReportedSetup setup, const RoundedMatrix& printed);
// The camera is right-handed unless the report says "looks_along +z". A matrix that the report gives is kept
// as it was printed.
ReportedSetup with_look_at_camera(ReportedSetup setup);

}  // namespace pickray

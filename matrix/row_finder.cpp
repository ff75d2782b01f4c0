#include "matrix/row_finder.hpp"

#include "matrix/profile_search.hpp"
#include "matrix/swept_rows.hpp"

namespace tideway {

std::unique_ptr<RowFinder> prepare_rows(const Network& network, const MatrixRequest& request,
                                        const Monitor& monitor) {
  if (request.tolerance_percent == 0) return std::make_unique<ProfileSearch>(network, request);
  return std::make_unique<SweptRows>(network, request, monitor);
}

}  // namespace tideway

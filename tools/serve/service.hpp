#pragma once

#include <memory>
#include <mutex>

#include "api/roads/open_network.hpp"
#include "tools/serve/http/message.hpp"
#include "tools/serve/http/quota.hpp"
#include "tools/serve/limits.hpp"
#include "tools/serve/snapshot.hpp"

namespace tideway::serve {

/// vroom-express's and OSRM's interfaces on one map, without any socket. Threads may share it.
class Service {
 public:
  Service(NetworkSource source, SnapRules snapping, Limits limits, Monitor monitor);

  Reply answer(const Request& request);

  /// In OSRM's form for its services, and otherwise in VROOM's.
  static Reply refuse(std::string_view target, Status status, std::string_view message);

  /// Reads the traffic and the closures again, for the requests that start from now on.
  /// If that throws, nothing has changed.
  void reload();

 private:
  std::shared_ptr<const Snapshot> snapshot() const;
  Reply dispatch(const Request& request, const Monitor& monitor);

  NetworkSource source_;
  Limits limits_;
  Monitor monitor_;
  Quota solves_;
  mutable std::mutex mutex_;
  std::shared_ptr<const Snapshot> snapshot_;
};

}  // namespace tideway::serve

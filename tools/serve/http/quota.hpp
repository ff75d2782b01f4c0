#pragma once

#include <atomic>
#include <cstdint>
#include <memory>

namespace tideway::serve {

/// Lets a limited number in, and turns the rest away at once.
class Quota {
 public:
  struct GiveBack {
    void operator()(Quota* quota) const { --quota->taken_; }
  };
  using Ticket = std::unique_ptr<Quota, GiveBack>;

  explicit Quota(std::uint64_t size) : size_(size) {}

  /// Null when all are taken.
  Ticket take() {
    for (std::uint64_t taken = taken_; taken < size_;) {
      if (taken_.compare_exchange_weak(taken, taken + 1)) return Ticket(this);
    }
    return nullptr;
  }

 private:
  std::uint64_t size_;
  std::atomic<std::uint64_t> taken_ = 0;
};

}  // namespace tideway::serve

#include "arith/pages.hpp"

#include <sys/mman.h>

#include <memory>

namespace tridroot::detail {

void prefer_large_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t large_page = std::size_t{2} << 20;
  // This is only advice, so a refusal does not matter.
  if (std::align(large_page, large_page, memory, bytes) != nullptr)
    static_cast<void>(madvise(memory, bytes - bytes % large_page, MADV_HUGEPAGE));
#endif
}

}  // namespace tridroot::detail

// Room for long vectors. With a million roots, a third of the time would go into faults on small pages.
#pragma once

#include <cstddef>
#include <vector>

namespace tridroot::detail {

/// Asks the system to back this memory with large pages, if it has them and the memory is long enough.
void prefer_large_pages(void* memory, std::size_t bytes);

/// An empty vector with room for `count` items.
template <class Item>
[[nodiscard]] std::vector<Item> with_room(std::size_t count) {
  std::vector<Item> items;
  items.reserve(count);
  prefer_large_pages(items.data(), count * sizeof(Item));
  return items;
}

/// A vector of `count` default items.
template <class Item>
[[nodiscard]] std::vector<Item> long_vector(std::size_t count) {
  std::vector<Item> items = with_room<Item>(count);
  items.resize(count);
  return items;
}

}  // namespace tridroot::detail

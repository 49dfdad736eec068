// Text from short pieces. An answer has thousands of them, and std::string is slow to take them one by one.
#pragma once

#include <cstring>
#include <string>
#include <string_view>

namespace tridroot::detail {

/// Text that grows at its end. Once a call is inlined, a literal piece is copied by a move or two.
class Joiner {
 public:
  explicit Joiner(std::size_t expected_length) : room_(expected_length, '\0') {}

  /// Each piece converts to a string_view, and none is a view of this text.
  template <class... Pieces>
  [[gnu::always_inline]] void add(const Pieces&... pieces) {
    const std::size_t needed = (length_ + ... + std::string_view(pieces).size());
    if (needed > room_.size()) room_.resize(needed + needed / 2);
    char* to = room_.data() + length_;
    ((to = copy(pieces, to)), ...);
    length_ = needed;
  }

  [[nodiscard]] std::string_view view() const { return {room_.data(), length_}; }
  [[nodiscard]] std::string take() && {
    room_.erase(length_);
    return std::move(room_);
  }

 private:
  [[gnu::always_inline]] static char* copy(std::string_view piece, char* to) {
    if (!piece.empty()) std::memcpy(to, piece.data(), piece.size());
    return to + piece.size();
  }

  std::string room_;
  std::size_t length_ = 0;
};

template <class... Pieces>
[[nodiscard, gnu::always_inline]] inline std::string joined(const Pieces&... pieces) {
  Joiner text((std::string_view(pieces).size() + ...));
  text.add(pieces...);
  return std::move(text).take();
}

}  // namespace tridroot::detail

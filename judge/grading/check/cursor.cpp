#include "grading/check/cursor.hpp"

namespace spar {

std::string Cursor::text(Span span) const {
  const std::uint64_t buffered_from = filled_to_ - buffer_.size();
  if (span.start >= buffered_from && span.end <= filled_to_) {
    return buffer_.substr(span.start - buffered_from, span.size());
  }
  std::string text(span.size(), '\0');
  text.resize(read_at(file_, span.start, text).size());
  return text;
}

void Cursor::refill() {
  buffer_.resize(kibibytes(64).count);
  buffer_.resize(read_at(file_, filled_to_, buffer_).size());
  filled_to_ += buffer_.size();
  rest_ = buffer_;
}

}  // namespace spar

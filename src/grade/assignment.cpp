#include "grade/assignment.hpp"

#include <cmath>

namespace tridroot::detail {

std::vector<std::size_t> assign(std::size_t rows, std::size_t columns,
                                const std::function<std::vector<double>(std::size_t)>& costs,
                                Context& context) {
  const std::size_t none = rows;
  std::vector<std::size_t> column_of(rows);
  std::vector<std::size_t> row_of(columns, none);
  // Invariant: cost - row_price - column_price is never negative, and is zero on the assignment.
  std::vector<double> row_price(rows);
  std::vector<double> column_price(columns);
  for (std::size_t start = 0; start < rows; ++start) {
    std::vector<double> distance(columns, HUGE_VAL);
    std::vector<std::size_t> reached_from(columns);
    std::vector<bool> settled(columns);
    std::vector<std::size_t> path;  // the settled columns; each pass adds one
    double length = 0;
    for (std::size_t row = start; row != none; row = row_of[path.back()]) {
      context.advance(start, rows);
      const std::vector<double> cost = costs(row);
      std::size_t nearest = columns;
      for (std::size_t j = 0; j < columns; ++j) {
        if (settled[j]) continue;
        if (const double through = length + cost[j] - row_price[row] - column_price[j];
            through < distance[j]) {
          distance[j] = through;
          reached_from[j] = row;
        }
        // Among equals a free column wins, which keeps multiple roots cheap.
        if (nearest == columns || distance[j] < distance[nearest] ||
            (distance[j] == distance[nearest] && row_of[j] == none))
          nearest = j;
      }
      length = distance[nearest];
      settled[nearest] = true;
      path.push_back(nearest);
    }
    row_price[start] += length;
    for (const std::size_t j : path) {
      if (row_of[j] != none) row_price[row_of[j]] += length - distance[j];
      column_price[j] -= length - distance[j];
    }
    for (std::size_t j = path.back(), row = none; row != start;) {
      row = row_of[j] = reached_from[j];
      std::swap(column_of[row], j);
    }
  }
  return column_of;
}

}  // namespace tridroot::detail

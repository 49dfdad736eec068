#include "grade/assignment.hpp"

#include <cmath>

namespace tridroot::detail {

std::vector<std::size_t> assign(std::size_t rows, std::size_t columns,
                                const std::function<std::vector<double>(std::size_t)>& costs,
                                Context& context) {
  const std::size_t none = rows;
  std::vector<std::size_t> column_of(rows);
  std::vector<std::size_t> row_of(columns, none);
  // The prices are the dual variables. For each row i assigned so far, the reduced cost
  //   cost(i, j) - row_price[i] - column_price[j]
  // is never negative, and is zero at its own column. That makes the assignment optimal.
  std::vector<double> row_price(rows);
  std::vector<double> column_price(columns);
  for (std::size_t start = 0; start < rows; ++start) {
    // Dijkstra's algorithm on the reduced costs finds the shortest path from row `start` to a free column.
    // From a column that is taken, the path goes on to that column's row at no cost.
    std::vector<double> distance(columns, HUGE_VAL);
    std::vector<std::size_t> reached_from(columns);
    std::vector<bool> settled(columns);
    std::vector<std::size_t> visited;  // the settled columns, in the order of their distance
    double length = 0;
    for (std::size_t row = start; row != none; row = row_of[visited.back()]) {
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
        // A free column wins a tie and ends the search, so the equal copies of a multiple root cost no more
        // passes.
        if (nearest == columns || distance[j] < distance[nearest] ||
            (distance[j] == distance[nearest] && row_of[j] == none))
          nearest = j;
      }
      length = distance[nearest];
      settled[nearest] = true;
      visited.push_back(nearest);
    }
    // Shift the prices by length - distance[j], which makes the reduced costs along the shortest path zero.
    row_price[start] += length;
    for (const std::size_t j : visited) {
      if (row_of[j] != none) row_price[row_of[j]] += length - distance[j];
      column_price[j] -= length - distance[j];
    }
    // Walk the path backwards from the free column, and give each row on it the column that it reached.
    for (std::size_t j = visited.back(), row = none; row != start;) {
      row = row_of[j] = reached_from[j];
      std::swap(column_of[row], j);
    }
  }
  return column_of;
}

}  // namespace tridroot::detail

// Reads boxes as raw doubles from standard input, and prints CGAL's count of pairs and its best time in ms.
#include <CGAL/box_intersection_d.h>

#include <chrono>
#include <cstdio>
#include <vector>

using Box = CGAL::Box_intersection_d::Box_d<double, 3>;

int main() {
    std::vector<Box> boxes;
    for (double corners[6]; std::fread(corners, sizeof corners, 1, stdin) == 1;) {
        boxes.emplace_back(corners, corners + 3);
    }
    long pairs = 0;
    double best = 1e300;
    for (int round = 0; round < 3; round++) {
        std::vector<Box> reordered = boxes;
        pairs = 0;
        auto began = std::chrono::steady_clock::now();
        CGAL::box_self_intersection_d(reordered.begin(), reordered.end(), [&](const Box&, const Box&) { pairs++; });
        best = std::min(best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count());
    }
    std::printf("%ld %.0f\n", pairs, best);
}

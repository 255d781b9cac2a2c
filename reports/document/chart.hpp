#pragma once

#include "reports/document/document.hpp"

namespace lcdqc {

struct Axis {
    Phrase title;
    double from = 0;
    double to = 1;
    bool whole_numbers = false;
};

/// Builds a drawing with two axes. Everything is placed in the axes' own units.
class Chart {
public:
    Chart(Phrase caption, Axis across, Axis up, double height = 210);

    /// The nth of a set of colours that stay apart in print and for the colour-blind.
    static const char* colour(std::size_t index);

    void line(const std::vector<Place>& points, const char* ink, bool dashed = false);
    void dot(Place at, const char* ink, double radius = 2.5);
    void bar(double from, double to, double height);
    /// A dashed upright line, labelled at its top.
    void limit_across(double at, const Phrase& text, const char* ink);
    void limit_up(double at, const Phrase& text, const char* ink);
    /// Adds a line to the key, at the top right.
    void key(const Phrase& text, const char* ink, bool dashed = false);

    Drawing drawing;

private:
    [[nodiscard]] Place placed(Place point) const;
    void label(Shape::Kind kind, Place at, const Phrase& text, const char* ink);

    Axis across_;
    Axis up_;
    int keys_ = 0;
};

/// Bars from the largest down, each with its count, and the line of their cumulative share.
Drawing pareto_chart(const Phrase& caption, std::vector<std::pair<Phrase, int>> counts);

} // namespace lcdqc

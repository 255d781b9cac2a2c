#include "inspection/text/mistakes.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Phrase a_line_each(const std::vector<Mistake>& mistakes) {
    std::vector<Phrase> lines(mistakes.size());
    std::ranges::transform(mistakes, lines.begin(), &Mistake::words);
    return joined(lines, "\n");
}

bool follows_from(const Mistake& mistake, const Mistake& cause) {
    const bool on_unread_line =
        cause.key.empty() && cause.file == mistake.file && cause.line == mistake.line;
    const bool under_misspelt_key =
        !cause.meant.empty() &&
        (mistake.key == cause.meant || mistake.key.starts_with(cause.meant + "."));
    return !mistake.key.empty() && (on_unread_line || under_misspelt_key);
}

} // namespace

Phrase Mistake::words() const {
    return say("{} {}", file + ":" + std::to_string(line) + ":", complaint);
}

Mistakes::Mistakes(std::vector<Mistake> all, std::vector<std::string> options)
    : InputError(a_line_each(all), std::move(options)), all_(std::move(all)) {}

bool MistakeList::check(const std::function<void()>& read) {
    try {
        read();
        return true;
    } catch (const Mistakes& mistakes) {
        for (const auto& each : mistakes.all()) {
            add(each);
        }
        return false;
    }
}

void MistakeList::add(const Mistake& mistake) {
    if (found_.size() < most_mistakes &&
        std::ranges::count(found_, mistake.words(), &Mistake::words) == 0) {
        found_.push_back(mistake);
    }
}

std::vector<Mistake> MistakeList::all() const {
    std::vector<Mistake> own;
    std::ranges::copy_if(found_, std::back_inserter(own), [&](const Mistake& each) {
        return std::ranges::none_of(found_, std::bind_front(follows_from, std::cref(each)));
    });
    std::ranges::stable_sort(own, {},
                             [](const Mistake& each) { return std::tie(each.file, each.line); });
    return own;
}

void MistakeList::throw_if_any() const {
    if (!found_.empty()) {
        throw Mistakes(all());
    }
}

void check_each(std::initializer_list<std::function<void()>> readings) {
    MistakeList mistakes;
    for (const auto& read : readings) {
        mistakes.check(read);
    }
    mistakes.throw_if_any();
}

} // namespace lcdqc

#include "station/cli/console.hpp"

#include "inspection/text/words.hpp"
#include "station/workflow/signals.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <utility>

namespace lcdqc::cli::console {
namespace {

constexpr std::size_t longest_line = 4096;

std::string unread;
bool input_ended = false;
bool tab_ends_line = false;
bool after_tab = false;

/// Sets a terminal's further end of line, and returns the one before.
cc_t exchange_line_end(cc_t end) {
    termios settings{};
    if (::tcgetattr(STDIN_FILENO, &settings) != 0) {
        return end;
    }
    const cc_t before = std::exchange(settings.c_cc[VEOL], end);
    ::tcsetattr(STDIN_FILENO, TCSANOW, &settings);
    return before;
}

std::optional<std::string> take_line() {
    // A scanner that sends Tab and then Enter has ended one scan, and not answered a question too.
    if (!unread.empty() && std::exchange(after_tab, false) && unread[0] == '\n') {
        unread.erase(0, 1);
    }
    const auto end = unread.find_first_of(tab_ends_line ? "\n\t" : "\n");
    after_tab = after_tab || (end != std::string::npos && unread[end] == '\t');
    if (end == std::string::npos && !(input_ended && !unread.empty())) {
        return std::nullopt;
    }
    std::string text = trimmed(unread.substr(0, end));
    unread.erase(0, end == std::string::npos ? end : end + 1);
    return text;
}

} // namespace

bool interactive() {
    return ::isatty(STDIN_FILENO) != 0;
}

int columns(int descriptor) {
    winsize size{};
    return ::ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col >= 40 ? size.ws_col : 120;
}

bool has_colour(int descriptor) {
    const char* terminal = std::getenv("TERM");
    return ::isatty(descriptor) != 0 && std::getenv("NO_COLOR") == nullptr && terminal != nullptr &&
           std::string_view(terminal) != "dumb";
}

void write(const std::string& text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

void line(const Phrase& text) {
    write(text.str() + "\n");
}

std::optional<std::string> poll_line(Duration patience) {
    if (auto text = take_line()) {
        return text;
    }
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (!input_ended && ::poll(&input, 1, static_cast<int>(patience.units())) > 0) {
        std::array<char, 512> block{};
        const auto count = ::read(STDIN_FILENO, block.data(), block.size());
        unread.append(block.data(), std::max<ssize_t>(count, 0));
        input_ended = count == 0 || (count < 0 && errno != EINTR) || unread.size() > longest_line;
    }
    return take_line();
}

void discard_typed() {
    if (interactive()) {
        ::tcflush(STDIN_FILENO, TCIFLUSH);
        unread.clear();
    }
}

TabEndsLine::TabEndsLine() : usual_end_(exchange_line_end('\t')) {
    tab_ends_line = true;
}

TabEndsLine::~TabEndsLine() {
    tab_ends_line = false;
    exchange_line_end(usual_end_);
}

bool ended() {
    return stop_signal() || (input_ended && unread.empty());
}

std::optional<std::string> ask(const Phrase& prompt, const std::function<void()>& meanwhile) {
    write(prompt.str() + " ");
    while (!ended()) {
        meanwhile();
        if (auto text = poll_line(milliseconds(20))) {
            write(interactive() ? "" : "\n");
            return text;
        }
    }
    write("\n");
    return std::nullopt;
}

std::optional<bool> confirm(const Phrase& question) {
    while (const auto text = ask(say("{} [y/n]", question))) {
        if (const std::string word = folded(*text); contains({"y", "yes", "n", "no"}, word)) {
            return word[0] == 'y';
        }
    }
    return std::nullopt;
}

std::optional<std::string> ask_secret(const Phrase& prompt) {
    catch_stop_signals(); // So that Ctrl-C cannot leave the echo off.
    termios before{};
    const bool is_terminal = ::tcgetattr(STDIN_FILENO, &before) == 0;
    termios quiet = before;
    quiet.c_lflag = (quiet.c_lflag & ~static_cast<tcflag_t>(ECHO)) | ECHONL;
    if (is_terminal) {
        ::tcsetattr(STDIN_FILENO, TCSANOW, &quiet);
    }
    auto secret = ask(prompt);
    if (is_terminal) {
        ::tcsetattr(STDIN_FILENO, TCSANOW, &before);
    }
    return secret;
}

void ProgressBar::show(std::int64_t done, std::int64_t total) {
    constexpr int width = 30;
    if (::isatty(STDERR_FILENO) == 0) {
        return;
    }
    std::string text = label_.str() + " ";
    if (total > 0) {
        const auto filled = static_cast<std::size_t>(std::min(done, total) * width / total);
        text += "[" + std::string(filled, '#') + std::string(width - filled, '.') + "] ";
    }
    text += total > 1000 ? std::to_string(done * 100 / total) + " %"
            : total > 0  ? std::to_string(done) + "/" + std::to_string(total)
                         : std::to_string(done);
    if (text != shown_) {
        write("\r" + text + "\x1b[K");
        shown_ = text;
    }
}

void ProgressBar::clear() {
    write(shown_.empty() ? "" : "\r\x1b[K");
    shown_.clear();
}

} // namespace lcdqc::cli::console

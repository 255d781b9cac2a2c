#include "station/cli/command.hpp"

int main(int argc, char** argv) {
    return lcdqc::cli::run({argv + 1, argv + argc});
}

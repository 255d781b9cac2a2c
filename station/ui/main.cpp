#include "inspection/text/errors.hpp"
#include "station/ui/screens/home/start.hpp"
#include "station/workflow/places.hpp"
#include "station/workflow/signals.hpp"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <QMessageBox>
#include <QScreen>
#include <QStandardPaths>
#include <QTimer>

#include <cstdio>

namespace lcdqc::ui {
namespace {

void declare_options(QCommandLineParser& parser) {
    parser.setApplicationDescription(
        "The station window: tests character LCD modules at a jig, and decides their lots.");
    parser.addOptions(
        {{{"h", "help"}, "Print this help."},
         {"version", "Print the version."},
         {"jig",
          "The simulated jig, or a jig file. Repeat it for up to four sockets. Default: the one "
          "chosen in Settings, or "
          "~/.config/lcdqc/jig.toml if it exists, else sim.",
          "sim|FILE"},
         {"db",
          "The database. Default: $LCDQC_DB, or in ~/.local/share/lcdqc records.sqlite, or on the "
          "simulated jig training.sqlite.",
          "FILE"},
         {"operator",
          "The name to record until the station has accounts. Default: your login name.", "NAME"},
         {"plant",
          "The plant's PostgreSQL connection string. Default, with a real jig, --desk or --db: "
          "$LCDQC_PLANT, or ~/.config/lcdqc/plant.conf.",
          "TEXT"},
         {"language", "en, zh-CN or zh-TW. Default: as last chosen in Settings.", "TAG"},
         {"camera", "Start the simulated jig with its camera on."},
         {"desk", "For QA with no jig: open on the plant's lots, with records.sqlite."},
         {"kiosk", "Fill the screen, with no frame."}});
}

std::string first_jig(const QCommandLineParser& parser) {
    const std::string chosen = Preferences(places::setting("station.ini")).jig;
    return parser.isSet("desk")  ? "sim"
           : parser.isSet("jig") ? parser.values("jig").front().toStdString()
           : chosen.empty()      ? places::jig()
                                 : chosen;
}

/// `before` is the jig that Settings switched from, or "".
StationSetup setup_from(const QCommandLineParser& parser, const std::string& jig,
                        const std::string& before, bool began_simulated) {
    const auto option = [&](const char* name, const std::string& fallback) {
        return parser.isSet(name) ? parser.value(name).toStdString() : fallback;
    };
    // A database that was named is for the kind of jig that the program began with.
    const bool simulated = is_simulated_jig(jig);
    Words more_jigs;
    if (const QStringList named = parser.values("jig");
        !named.empty() && named.front().toStdString() == jig) {
        std::transform(named.begin() + 1, named.end(), std::back_inserter(more_jigs),
                       [](const QString& each) { return each.toStdString(); });
    }
    const bool desk = simulated && before.empty() && parser.isSet("desk");
    const std::string database =
        simulated == began_simulated
            ? option("db", simulated && !desk ? places::training_database() : places::database())
            : places::data(simulated ? "training.sqlite" : "records.sqlite");
    const std::string usual_plant =
        database == places::data("training.sqlite") ? "" : places::plant();
    return {.database = database,
            .jig = jig,
            .operator_name = option("operator", places::operator_name()),
            .plant = simulated == began_simulated ? option("plant", usual_plant) : usual_plant,
            .modules = places::modules(),
            .preferences = places::setting("station.ini"),
            .language = before.empty() ? option("language", "") : screen_language().tag,
            .reports =
                QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation).toStdString() +
                "/lcdqc",
            .camera = simulated && parser.isSet("camera"),
            .kiosk = parser.isSet("kiosk"),
            .desk = desk,
            .real_jig = simulated ? before : "",
            .more_jigs = more_jigs};
}

/// Returns the jig that Settings switched to, if the window was not simply closed.
std::optional<std::string> run_window(const StationSetup& setup) {
    const NoDatabaseHere responsive;
    const QSize room = QApplication::primaryScreen()->availableSize();
    // A window manager adds a frame, and only it knows what that leaves of a small screen.
    const bool fills = setup.kiosk || room.width() < 1360 || room.height() < 840;
    const QSize size = fills ? room : QSize(1280, 760);
    fit_to(size.width(), size.height());
    Station station(setup);
    station.shell.resize(size);
    station.shell.setWindowIcon(QIcon::fromTheme("lcdqc"));
    show_start(station);
    setup.kiosk ? station.shell.showFullScreen()
    : fills     ? station.shell.showMaximized()
                : station.shell.show();
    // Taking hold of the jig is what makes it safe, so that is not left until someone signs in.
    station.take_sockets();
    QTimer signals_watch;
    QObject::connect(&signals_watch, &QTimer::timeout, &station.shell, [&] {
        // A form may keep the window open once to ask a person, but here there is none.
        if (take_stop_signal() && !station.shell.close() && !station.wind_up) {
            station.shell.close();
        }
    });
    signals_watch.start(50);
    QApplication::exec();
    return station.next_jig;
}

void run_windows(const QCommandLineParser& parser) {
    std::string before;
    std::optional<std::string> jig = first_jig(parser);
    for (const bool began_simulated = is_simulated_jig(*jig); jig;) {
        const StationSetup setup = setup_from(parser, *jig, before, began_simulated);
        before = *jig;
        jig = run_window(setup);
    }
}

/// Qt aborts when it cannot reach a display, with advice to reinstall the program.
void refuse_without_display(QtMsgType type, const QMessageLogContext& /*context*/,
                            const QString& message) {
    static QString first;
    first = first.isEmpty() ? message.section('\n', 0, 0).trimmed() : first;
    if (type == QtFatalMsg) {
        std::fprintf(stderr,
                     "lcdqc-station: there is no display to open the window on (%s). Start it on a "
                     "desktop, or use lcdqc, which does the same work in a terminal.\n",
                     qPrintable(first));
        std::_Exit(3);
    }
}

} // namespace
} // namespace lcdqc::ui

int main(int argc, char** argv) {
    using namespace lcdqc;
    // Parsed before any display is opened, so that --help and --version need none.
    QCommandLineParser parser;
    ui::declare_options(parser);
    QStringList arguments;
    std::transform(argv, argv + argc, std::back_inserter(arguments),
                   [](const char* each) { return QString::fromLocal8Bit(each); });
    if (!parser.parse(arguments) || !parser.positionalArguments().isEmpty()) {
        std::fprintf(stderr, "lcdqc-station: %s See lcdqc-station --help.\n",
                     qPrintable(parser.errorText().isEmpty() ? "It takes only options."
                                                             : parser.errorText()));
        return 2;
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        const QCoreApplication console(argc, argv);
        std::puts(parser.isSet("help") ? qPrintable(parser.helpText().trimmed())
                                       : ("lcdqc-station " + software_version()).c_str());
        return 0;
    }
    qInstallMessageHandler(ui::refuse_without_display);
    const QApplication application(argc, argv);
    qInstallMessageHandler(nullptr);
    QApplication::setStyle("Fusion");
    QApplication::setDesktopFileName("lcdqc");
    catch_stop_signals();
    ignore_write_signals();
    try {
        ui::run_windows(parser);
        return 0;
    } catch (const Problem& problem) {
        std::fprintf(stderr, "lcdqc-station: %s\n", problem.what());
        QMessageBox box(QMessageBox::Critical, "lcdqc", ui::shown(problem.message()));
        box.setTextFormat(Qt::PlainText);
        QTimer::singleShot(60'000, &box, &QMessageBox::accept); // An unattended kiosk restarts.
        box.exec();
        return dynamic_cast<const InputError*>(&problem) != nullptr ? 2 : 3;
    }
}

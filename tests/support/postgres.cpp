#include "tests/support/postgres.hpp"

#include "db/plant/plant.hpp"
#include "inspection/text/errors.hpp"

#include <csignal>
#include <filesystem>

namespace lcdqc::test {

// PostgreSQL refuses to run as root.
const Launch as_unprivileged{.user = "nobody"};

Postgres::Postgres(bool for_training, const std::string& dump) {
    namespace fs = std::filesystem;
    for (const auto& version : fs::directory_iterator("/usr/lib/postgresql")) {
        programs_ = fs::exists(version.path() / "bin/initdb") ? (version.path() / "bin/").string()
                                                              : programs_;
    }
    fs::create_directory(folder_.path("server"));
    fs::permissions(folder_.path("server"), fs::perms::all);
    run("initdb", {"-D", folder_.path("server/data"), "-U", "owner", "-A", "trust", "-E", "UTF8",
                   "--no-sync"});
    start();
    if (!dump.empty()) {
        ask("CREATE ROLE lcdqc_station; CREATE ROLE lcdqc_reader;" + dump);
    }
    initialise_plant(settings(), for_training);
    for (const std::string login : {"s1", "s2", "s3", "s4"}) {
        ask("CREATE ROLE " + login + " LOGIN IN ROLE lcdqc_station");
    }
    ask("CREATE ROLE office LOGIN IN ROLE lcdqc_reader");
}

void Postgres::run(const std::string& program, Words arguments) const {
    arguments.insert(arguments.begin(), programs_ + program);
    if (const Finished end = Process(folder_, arguments, as_unprivileged).finish();
        end.status != 0) {
        throw std::runtime_error(program + ": " + end.err);
    }
}

void Postgres::recreate_from(const std::string& model) const {
    const PlantConnection other(settings() + " dbname=template1", nullptr, 60);
    other.run("DROP DATABASE postgres WITH (FORCE)");
    other.run("CREATE DATABASE postgres STRATEGY file_copy TEMPLATE " + model);
}

void Postgres::dump(const std::string& name) const {
    run("pg_dump", {"-Fc", "-f", folder_.path("server/" + name), settings()});
}

void Postgres::restore(const std::string& name) const {
    recreate_from("template0");
    run("pg_restore", {"--single-transaction", "-d", settings(), folder_.path("server/" + name)});
}

void Postgres::snapshot(const std::string& name) const {
    const PlantConnection other(settings() + " dbname=template1", nullptr, 60);
    other.run("DROP DATABASE IF EXISTS " + name);
    other.run("CREATE DATABASE " + name + " STRATEGY file_copy TEMPLATE postgres");
}

void Postgres::roll_back(const std::string& name) const {
    recreate_from(name);
}

Postgres::~Postgres() {
    try {
        crash();
    } catch (...) {
        // The process is killed as it is destroyed.
    }
}

void Postgres::start() {
    server_.emplace(folder_,
                    Words{programs_ + "postgres", "-D", folder_.path("server/data"), "-k",
                          folder_.path("server"), "-c", "listen_addresses="},
                    as_unprivileged);
    if (!eventually([&] {
            try {
                return ask("SELECT 1") == "1";
            } catch (const StorageError&) {
                return false;
            }
        })) {
        throw std::runtime_error("postgres: " + server_->err());
    }
}

void Postgres::crash() {
    if (server_) {
        server_->signal(SIGQUIT);
        server_->finish();
        server_.reset();
    }
}

std::string Postgres::settings(const std::string& login) const {
    return "host=" + folder_.path("server") + " dbname=postgres user=" + login;
}

std::string Postgres::ask(const std::string& sql, const std::string& login) const {
    const auto rows = PlantConnection(settings(login), nullptr, 60).run(sql);
    return rows.empty() ? "" : rows[0][0];
}

} // namespace lcdqc::test

#include "db/plant/connection.hpp"

#include "inspection/text/errors.hpp"

#include <libpq-fe.h>
#include <poll.h>

namespace lcdqc {

PlantConnection::PlantConnection(const std::string& settings, const std::atomic<bool>* stop,
                                 int patience_seconds)
    : connection_(nullptr, PQfinish), stop_(stop), patience_(patience_seconds) {
    // libpq's own complaint would quote the string.
    PQconninfoOption* parsed = PQconninfoParse(settings.c_str(), nullptr);
    PQconninfoFree(parsed);
    if (parsed == nullptr || trimmed(settings).empty()) {
        throw InputError(say("The plant's connection string cannot be read. Write it like "
                             "\"host=NAME dbname=lcdqc user=bench1\"."));
    }
    // The user's string overrides the first two, and cannot override the last.
    const std::array<const char*, 5> keys{"connect_timeout", "fallback_application_name", "dbname",
                                          "client_encoding"};
    const std::array<const char*, 5> values{"3", "lcdqc", settings.c_str(), "UTF8"};
    connection_.reset(PQconnectdbParams(keys.data(), values.data(), 1));
    if (PQstatus(connection_.get()) != CONNECTION_OK ||
        PQsetnonblocking(connection_.get(), 1) != 0) {
        fail(PQerrorMessage(connection_.get()));
    }
    PQsetErrorVerbosity(connection_.get(), PQERRORS_TERSE);
    PQsetNoticeProcessor(
        connection_.get(), [](void* /*context*/, const char* /*notice*/) {}, nullptr);
}

void PlantConnection::fail(const char* message) const {
    throw StorageError(say("The plant server: {}", split(message, "\n").front()));
}

void PlantConnection::await(short events) const {
    pollfd socket{PQsocket(connection_.get()), static_cast<short>(events | POLLIN), 0};
    for (int tenths = 0; ::poll(&socket, 1, 100) <= 0; ++tenths) {
        if (tenths >= patience_ * 10 || (stop_ != nullptr && *stop_)) {
            fail("no answer");
        }
    }
    if (PQconsumeInput(connection_.get()) == 0) {
        fail(PQerrorMessage(connection_.get()));
    }
}

std::vector<Words> PlantConnection::run(const std::string& sql, const Words& parameters) const {
    PGconn* link = connection_.get();
    std::vector<const char*> values;
    for (const auto& parameter : parameters) {
        values.push_back(parameter.c_str());
    }
    if ((values.empty() ? PQsendQuery(link, sql.c_str())
                        : PQsendQueryParams(link, sql.c_str(), static_cast<int>(values.size()),
                                            nullptr, values.data(), nullptr, nullptr, 0)) == 0) {
        fail(PQerrorMessage(link));
    }
    while (PQflush(link) == 1) {
        await(POLLOUT);
    }
    std::vector<Words> rows;
    std::string error;
    for (;;) {
        while (PQisBusy(link) != 0) {
            await(POLLIN);
        }
        const std::unique_ptr<PGresult, decltype(&PQclear)> result(PQgetResult(link), PQclear);
        if (!result) {
            break;
        }
        error += PQresultErrorMessage(result.get());
        for (int row = 0; row < PQntuples(result.get()); ++row) {
            Words& cells = rows.emplace_back();
            for (int column = 0; column < PQnfields(result.get()); ++column) {
                cells.emplace_back(PQgetvalue(result.get(), row, column),
                                   PQgetlength(result.get(), row, column));
            }
        }
    }
    if (!error.empty()) {
        fail(error.c_str());
    }
    return rows;
}

} // namespace lcdqc

#include "db/lots.hpp"
#include "db/sqlite/database.hpp"
#include "fixtures/vision/image_file.hpp"
#include "inspection/text/digest.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/command_line.hpp"

namespace lcdqc::test {

TEST_CASE(
    "a lot keeps the camera's picture of a failure, shows it in reports, and keeps no other") {
    const Scratch home;
    const std::string id = opened_lot(home, gfc1601, 4);
    home.write("s.csv", "unit,fault\n2,dot:7.3=off\n3,spot:black:39.7=0.45\n");
    json_from(home, {"lot", "run", id, "--jig", "sim", "--camera", "--scenario", "s.csv"}, 1);
    const auto attempt = [&](const char* number) {
        return json_from(home, {"lot", "show", id, "--attempt", number});
    };
    CHECK(attempt("1")["pictures"].empty());
    CHECK(attempt("3")["proposals"].size() == 1);
    CHECK(attempt("3")["defects"][0]["criterion"] == "lcd.black-spot");

    const Database records(default_database(home));
    const std::string picture = load_photo(records, attempt("2")["pictures"][0]["photo_sha256"]);
    CHECK(decode_image(picture).has_value());
    CHECK(records.select("SELECT count(*) FROM records WHERE kind = 'photo'", {}).at(0).at(0) ==
          "1");
    CHECK(records.select("SELECT count(*) FROM measurements WHERE name = 'rise-time'", {})
              .at(0)
              .at(0) == "4");
    json_from(home, {"report", id, "--output", "r.html"});
    CHECK_THAT(contents_of(home.path("r.html")),
               has(base64(picture)) && has("judged by the camera"));
    json_from(home, {"report", id, "--kind", "nonconformance", "--output", "n.html"});
    CHECK_THAT(contents_of(home.path("n.html")), has(base64(picture)));
    json_from(home, {"db", "verify"});
}

TEST_CASE("with --keep-frames a good unit's pictures are kept too") {
    const Scratch home;
    const std::string id = opened_lot(home, c2004, 2);
    json_from(home, {"lot", "run", id, "--jig", "sim", "--camera", "--keep-frames", "--units", "1"},
              130);
    const JsonTree pictures = json_from(home, {"lot", "show", id, "--attempt", "1"})["pictures"];
    // On, off, two checkerboards, cursor, blink, two shifts, two contrasts, and 240 codes by 80.
    CHECK(pictures.size() == 13);
    CHECK(
        decode_image(load_photo(Database(default_database(home)), pictures.back()["photo_sha256"]))
            .has_value());
}

TEST_CASE("a jig check covers the camera, and a faulty one stops lots") {
    const Scratch home;
    const Words check{"jig", "check", "--jig", "sim", "--module", c1601, "--camera"};
    Words blurred = check;
    blurred.insert(blurred.end(), {"--fault", "camera:blurred"});
    CHECK_THAT(json_from(home, blurred, 3)["diagnosis"], has("blurred"));
    const Words run{"lot", "run", opened_lot(home, c1601, 2), "--jig", "sim", "--camera"};
    CHECK_THAT(error_from(home, run, 3), has("check"));
    blurred.back() = "camera:speck";
    CHECK_THAT(json_from(home, blurred, 3)["diagnosis"], has("Wipe the glass"));
    json_from(home, check);
    json_from(home, run);
}

TEST_CASE("test gives the jig's own time, and a camera's fault needs a camera") {
    const Scratch home;
    const JsonTree run = json_from(home, {"test", "--module", c1602, "--jig", "sim", "--camera"});
    // Seventeen pictures on 245 ms glass cannot take less than 4 s.
    CHECK(run["elapsed_s"].get<double>() > 4);
    CHECK(run["elapsed_s"].get<double>() <= 9);
    CHECK_THAT(error_from(home, {"test", "--module", c1602, "--jig", "sim", "--fault", "ghost"}),
               has("--camera"));
}

} // namespace lcdqc::test

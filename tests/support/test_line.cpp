#include "tests/support/test_line.hpp"

#include "station/workflow/sockets.hpp"

#include <deque>

namespace lcdqc::test {

TestLine::TestLine(TestStation& at, int quantity, const std::string& number)
    : station(at), id(open_order(at.session, {std::make_shared<ModuleSpec>(spec_of(lt1602)), number,
                                              quantity})) {}

std::vector<PostEnding> TestLine::run(int units, const std::string& rows, int sockets,
                                      bool camera) {
    const Scenario scenario = rows.empty()
                                  ? Scenario{}
                                  : read_scenario({"rows", "unit,fault,criterion,socket\n" + rows},
                                                  spec_of(lt1602), most_order_units, sockets);
    Sockets all(Words(sockets, "sim"), {camera});
    std::deque<SimulatedOperator> people;
    std::vector<Post> posts;
    posts.reserve(sockets);
    for (int at = 0; at < sockets; ++at) {
        posts.push_back({all.stand(at), people.emplace_back(all.stand(at), scenario, at + 1)});
    }
    const RunOptions options{.most_units = units, .crew = std::make_shared<Crew>()};
    return run_posts(station.session, posts, [&](Session& own, const Post& post) {
        return run_order(own, id, post.stand, post.person, options);
    });
}

void TestLine::repair(int position, RepairCause cause) {
    record_repair(station.session, {.serial = serial(position), .cause = cause});
}

void TestLine::scrap(int position) {
    record_repair(station.session,
                  {.serial = serial(position), .kind = Repair::Kind::scrap, .note = "Cracked"});
}

} // namespace lcdqc::test

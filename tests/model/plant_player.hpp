#pragma once

#include "db/lots.hpp"
#include "station/workflow/session.hpp"
#include "tests/support/postgres.hpp"
#include "tests/support/scratch.hpp"

#include <random>

namespace lcdqc::test {

/// What all the sequences on one server share.
struct PlantStage {
    Postgres& server;
    std::shared_ptr<const ModuleSpec> spec;
    Session::Identity qa; ///< Whose account the plant has.
    std::map<std::string, std::int64_t>& reached;
};

/// Plays one random sequence on three stations and their plant, lets all sync, and compares them.
/// Throws std::runtime_error, with the sequence so far, at the first thing that is wrong.
class PlantPlayer {
public:
    PlantPlayer(const PlantStage& stage, unsigned seed);
    void play();

private:
    struct Post {
        std::string login;
        std::string path;
        std::int64_t clock_error_ms = 0;
        bool online = true;
        std::string backup;
        std::unique_ptr<Database> db;
        std::unique_ptr<Session> session;
    };

    int below(std::size_t limit) { return static_cast<int>(random_() % limit); }
    bool one_in(int times) { return below(times) == 0; }
    void require(bool holds, const std::string& what) const;
    /// Whether the station took the command.
    bool accepts(const std::string& name, const Post& post, const std::function<void()>& command);
    std::string new_path();
    void open(Post& post, const std::string& path);
    void sync(Post& post, std::int64_t most = 0);

    void work(Post& post);
    void receive(Post& post);
    void test_units(Post& post, LotState& lot);
    void rule(Post& post, LotState& lot);

    void upset(Post& post);
    void restore_station(Post& post);
    void replace(Post& post);
    void clone(const Post& original);
    void upset_plant();

    void note_rejections(const Post& post);
    /// After a loss: no rule can keep a rejection of which no copy is left anywhere.
    void excuse_what_is_gone();
    void compare(const Post& post, const RecordSource& plant);
    void check_verdicts(const RecordSource& plant);

    PlantStage stage_;
    std::mt19937 random_;
    Scratch folder_;
    std::vector<Post> posts_;
    Words lots_;
    std::map<std::string, std::string> rejections_; ///< From a decision's id to its lot.
    std::set<std::string> excused_;                 ///< Of those ids.
    std::set<std::string> released_;                ///< Lots.
    std::string plant_backup_;
    bool disk_lost_ = false;
    std::int64_t time_ = 1'800'000'000'000;
    int files_ = 0;
    std::string story_;
};

} // namespace lcdqc::test

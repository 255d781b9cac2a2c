#pragma once

#include "station/ui/line/socket_tile.hpp"
#include "station/ui/shell/station.hpp"
#include "station/workflow/order_job.hpp"

namespace lcdqc::ui {

class TallyPanel;
class Tile;

/// A tile for each socket, and beside them the order's board or the lot's tally. It only shows, and
/// the line gives it its actions.
class LineScreen final : public Screen {
public:
    LineScreen(Station& at, const Phrase& title, int sockets, bool of_order,
               const std::function<void(int)>& on_tap);

    void show_sockets(const std::vector<SocketView>& views, std::optional<int> leading,
                      const Phrase& instruction);
    void show_order(const OrderProgress& progress);
    void show_lot(const Tally& tally);

    void entered() override { on_entered(); }
    bool scanned(const std::string& text) override;

    std::function<void()> on_entered = [] {};
    std::function<void(const std::string&)> on_scan;

private:
    std::vector<SocketTile*> tiles_;
    QLabel* instruction_;
    std::array<Tile*, 3> figures_{};
    QLabel* defects_ = nullptr;
    Chip* status_ = nullptr;
    TallyPanel* tally_ = nullptr;
};

} // namespace lcdqc::ui

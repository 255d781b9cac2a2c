#include "station/ui/widgets/choice_list.hpp"

namespace lcdqc::ui {

ChoiceList::ChoiceList(const char* name, const Phrase& if_empty)
    : TableView(name,
                new RowsModel<Choice>({{{},
                                        1,
                                        [](const Choice& each) {
                                            return TableCell{each.title, each.detail};
                                        }}}),
                if_empty),
      rows_(static_cast<RowsModel<Choice>*>(model())) {
    on_open = [this](int row) { at(row).choose(); };
}

} // namespace lcdqc::ui

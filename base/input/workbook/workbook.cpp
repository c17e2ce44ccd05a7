#include "base/input/workbook/workbook.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <functional>
#include <map>
#include <utility>

#include "base/input/workbook/sheet.hpp"
#include "base/input/workbook/zip.hpp"
#include "base/input/xml.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

namespace fs = std::filesystem;

// Spreadsheet programs open a few hundred with effort. Finding a part takes a pass over all.
constexpr std::size_t kMostSheets = 1000;

// For the parts that are lists of elements with attributes.
class ElementReader : XmlReader {
 public:
  using Visitor = std::function<void(std::string_view, const XmlAttributes&)>;

  static void read(const std::string& name, std::string_view xml, const Visitor& visit) {
    ElementReader(name, xml, visit).parse();
  }

 private:
  ElementReader(const std::string& name, std::string_view xml, const Visitor& visit)
      : XmlReader(name, xml), visit_(visit) {}

  void open(std::string_view element, const XmlAttributes& attributes) override {
    visit_(element, attributes);
  }

  const Visitor& visit_;
};

class Workbook {
 public:
  struct Tab {
    std::string name;
    std::string part;  // Empty for a chart.
    bool is_hidden = false;
  };

  Workbook(const std::string& name, std::string_view bytes) : archive_(name, bytes) {
    const std::string main = part_of_type(relations_of(""), "officeDocument");
    if (main.ends_with(".xml")) list_tabs(main);
    if (tabs_.empty()) {
      throw error(
          "the file is a zip archive or a spreadsheet, but no .xlsx workbook; expected that, "
          "or text, plain or gzipped");
    }
  }

  [[nodiscard]] const std::vector<Tab>& tabs() const { return tabs_; }

  [[nodiscard]] InputError error(std::string_view message) const {
    return InputError{fmt::format("{}: {}", archive_.name(), message)};
  }

  std::string csv_of(const Tab& tab) {
    if (tab.part.empty()) return "";
    return sheet_as_csv(fmt::format("{}, sheet {}", archive_.name(), quote(tab.name)),
                        require(tab.part), shared_);
  }

  // A guess for a warning, which a fault in a sheet that nobody asked for must not turn into an
  // error.
  bool may_have_cells(const Tab& tab) try {
    const std::string xml = tab.part.empty() ? "" : require(tab.part);
    return xml.find("v>") != std::string::npos || xml.find("is>") != std::string::npos;
  } catch (const InputError&) {
    return true;
  }

 private:
  struct Relation {
    std::string type;  // The last word of its URL, which the strict and the usual form share.
    std::string part;
  };
  using Relations = std::map<std::string, Relation, std::less<>>;

  [[nodiscard]] std::string title_of(const std::string& part) const {
    return fmt::format("{}, part {}", archive_.name(), quote(part));
  }

  std::string require(const std::string& part) {
    std::optional<std::string> xml = archive_.read(part);
    if (!xml)
      throw error(fmt::format("the workbook is damaged: it lacks its part {}", quote(part)));
    return std::move(*xml);
  }

  Relations relations_of(const fs::path& part) {
    const std::string list = part.parent_path() / "_rels" / (part.filename().string() + ".rels");
    const std::optional<std::string> xml = archive_.read(list);
    Relations relations;
    const auto visit = [&](std::string_view element, const XmlAttributes& attributes) {
      if (element != "Relationship") return;
      const std::string_view type = attributes.find("Type").value_or("");
      const fs::path target = part.parent_path() / attributes.find("Target").value_or("");
      relations[std::string(attributes.find("Id").value_or(""))] = {
          std::string(type.substr(type.rfind('/') + 1)), target.lexically_normal().relative_path()};
    };
    if (xml) ElementReader::read(title_of(list), *xml, visit);
    return relations;
  }

  static std::string part_of_type(const Relations& relations, std::string_view type) {
    for (const auto& [id, relation] : relations) {
      if (relation.type == type) return relation.part;
    }
    return "";
  }

  void list_tabs(const std::string& main) {
    const Relations relations = relations_of(main);
    const auto visit = [&](std::string_view element, const XmlAttributes& attributes) {
      if (element == "workbookPr") {
        const std::string_view from_1904 = attributes.find("date1904").value_or("");
        shared_.dates_from_1904 = from_1904 == "1" || from_1904 == "true";
      }
      if (element != "sheet") return;
      if (tabs_.size() == kMostSheets) {
        throw error(fmt::format("too large: more than {}", counted(kMostSheets, "sheet")));
      }
      const auto found = relations.find(attributes.find("id").value_or(""));
      const bool has_cells = found != relations.end() && found->second.type == "worksheet";
      tabs_.push_back({unescape_cell(attributes.find("name").value_or("")),
                       has_cells ? found->second.part : "",
                       attributes.find("state").value_or("visible") != "visible"});
      if (tabs_.back().name.empty()) tabs_.back().name = std::to_string(tabs_.size());
    };
    ElementReader::read(title_of(main), require(main), visit);
    if (const std::string part = part_of_type(relations, "sharedStrings"); !part.empty()) {
      // Some writers name this part though they keep all strings inline.
      const std::optional<std::string> xml = archive_.read(part);
      if (xml) shared_.strings = read_shared_strings(title_of(part), *xml);
    }
    if (const std::string part = part_of_type(relations, "styles"); !part.empty()) {
      const std::optional<std::string> xml = archive_.read(part);
      if (xml) shared_.is_date_style = read_date_styles(title_of(part), *xml);
    }
  }

  ZipArchive archive_;
  std::vector<Tab> tabs_;
  SharedValues shared_;
};

const Workbook::Tab& find_tab(const Workbook& workbook, std::string_view wanted) {
  const std::vector<Workbook::Tab>& tabs = workbook.tabs();
  std::vector<std::string> names;
  for (const Workbook::Tab& tab : tabs) {
    if (equals_ignoring_case(trim(tab.name), trim(wanted))) return tab;
    names.push_back(quote(tab.name));
  }
  const std::int64_t number = parse_integer(wanted).value_or(0);
  if (number >= 1 && number <= std::ssize(tabs)) return tabs[number - 1];
  throw workbook.error(fmt::format("--sheet {} is no sheet; expected {}, or a number from 1 to {}",
                                   quote(wanted), join(names, ", "), tabs.size()));
}

}  // namespace

Sheet read_sheet(const std::string& name, std::string_view bytes, std::string_view wanted) {
  Workbook workbook(name, bytes);
  if (!wanted.empty()) {
    const Workbook::Tab& tab = find_tab(workbook, wanted);
    return {tab.name, workbook.csv_of(tab)};
  }
  Sheet sheet;
  for (const Workbook::Tab& tab : workbook.tabs()) {
    if (tab.is_hidden) continue;
    if (sheet.csv.empty()) {
      sheet = {tab.name, workbook.csv_of(tab)};
    } else if (workbook.may_have_cells(tab)) {
      sheet.others.push_back(tab.name);
    }
  }
  if (sheet.csv.empty()) throw workbook.error("the workbook is empty: no visible sheet has a cell");
  return sheet;
}

}  // namespace nfold::base

#include "lobbying/formats/subheadings.hpp"

#include <algorithm>
#include <set>

#include "lobbying/formats/headings.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::size_t kMostSubheadings = 4;

// As Markdown and SQL shells draw it.
bool is_rule(const SampleRow& row) {
  return std::ranges::all_of(row.cells, [](const std::string& cell) {
    return cell.empty() || (cell.size() > 2 && cell.find_first_not_of("-=:+") == std::string::npos);
  });
}

std::string_view cell_of(const SampleRow& row, std::size_t column) {
  return column < row.cells.size() ? row.cells[column] : std::string_view();
}

bool is_import_row(const SampleRow& row) {
  return row.cells[0].starts_with("{") && row.cells[0].find("ImportId") != std::string::npos;
}

bool describes_issues(std::string_view label) {
  return is_one_of(label, {"subject", "title", "topic", "description", "date", "question", "motion",
                           "issue", "item", "proposal", "text", "sponsor", "thema", "betreff",
                           "datum", "objet", "sujet", "asunto", "tema"});
}

// Text and no vote where the votes belong. A voter whose votes are all in unknown words must be
// refused instead, so the row also has no label, or that of a heading, or three different texts.
bool is_subheading(const SampleRow& row, const Layout& layout, const Vocabulary& words) {
  std::set<std::string_view> texts;
  std::size_t filled = 0;
  for (const std::size_t column : layout.likely_votes) {
    const std::string_view cell = cell_of(row, column);
    if (cell.empty()) continue;
    if (words.find(cell)) return false;
    texts.insert(cell);
    ++filled;
  }
  if (filled == 0) return false;
  const std::string& label = row.cells[0];
  const bool has_labels = layout.likely_votes[0] > 0;
  if (has_labels && (label.empty() || describes_issues(label) || is_name_heading(label) ||
                     base::find_heading({layout.headings[0]}, label))) {
    return true;
  }
  const auto is_phrase = [](std::string_view text) { return text.size() > 2; };
  return texts.size() == filled && filled >= 3 && std::ranges::all_of(texts, is_phrase);
}

// Under several header rows, pandas puts the name of the index on a row of its own.
bool names_the_index(const SampleRow& row) {
  return row.filled() == 1 && (is_name_heading(row.cells[0]) || is_id_heading(row.cells[0]));
}

// Qualtrics puts its own fields before the questions. Finished and Status look like votes.
void mark_survey_fields(std::span<const SampleRow> subheadings, Layout& layout) {
  constexpr std::size_t kFewestFields = 3;
  const auto import_row = std::ranges::find_if(subheadings, is_import_row);
  std::vector<std::size_t> fields;
  for (const std::string_view heading :
       {"StartDate", "EndDate", "Status", "IPAddress", "Progress", "Duration (in seconds)",
        "Finished", "RecordedDate", "ResponseId", "RecipientLastName", "RecipientFirstName",
        "RecipientEmail", "ExternalReference", "LocationLatitude", "LocationLongitude",
        "DistributionChannel", "UserLanguage"}) {
    if (const auto column = base::find_heading(layout.headings, heading)) fields.push_back(*column);
  }
  const std::optional<std::size_t> id = base::find_heading(layout.headings, "ResponseId");
  if (import_row != subheadings.end()) {
    for (std::size_t column = 0; column < layout.width; ++column) {
      const std::string_view cell = cell_of(*import_row, column);
      // A question's box for free text is no issue either.
      if (cell.find("QID") == std::string_view::npos ||
          cell.find("_TEXT") != std::string_view::npos)
        fields.push_back(column);
    }
  } else if (fields.size() < kFewestFields ||
             !(id || base::find_heading(layout.headings, "Finished"))) {
    return;
  }
  layout.metadata = std::move(fields);
  if (!subheadings.empty()) layout.id_column = id;
}

}  // namespace

std::size_t take_subheadings(std::span<const SampleRow> below, const Vocabulary& words,
                             bool is_transposed, Layout& layout) {
  if (!below.empty() && is_rule(below[0])) return 1;
  if (is_transposed) return 0;
  std::size_t count = 0;
  if (below.size() > 1 && is_import_row(below[1])) count = 2;
  while (count < kMostSubheadings && count + 1 < below.size() &&
         (is_subheading(below[count], layout, words) ||
          (count > 0 && names_the_index(below[count])))) {
    ++count;
  }
  for (const SampleRow& row : below.first(count)) layout.subheading_lines.push_back(row.line);
  if (count > 0 && !is_import_row(below[0])) {
    layout.subheadings = below[0].cells;
    layout.subheadings.resize(layout.width);
  }
  mark_survey_fields(below.first(count), layout);
  return count;
}

}  // namespace nfold::lobbying

#include "base/ledger/ledger.hpp"

#include <ostream>
#include <stdexcept>
#include <utility>

namespace nfold::base {
namespace {

// Most parts close within microseconds, and so many of them are worth a message.
constexpr std::size_t kMostLent = 64;

void check_values(const SearchRecord& record) {
  const auto check = [](std::int64_t value) {
    require_intact(-kMagnitudeLimit - 1 <= value && value <= kMagnitudeLimit,
                   "a value is out of range");
  };
  const Standing& standing = record.standing;
  check(standing.cutoff);
  check(standing.bound);
  if (standing.best) check(standing.best->value);
  for (const Forest& forest : record.forests) {
    check(forest.cutoff);
    check(forest.first_bound);
    for (const Tree& tree : forest.trees) {
      for (const Part& part : tree.parts) check(part.bound);
    }
  }
}

}  // namespace

Ledger::Ledger(int ranks, std::vector<SearchRecord> records) : bells_(ranks) {
  for (SearchRecord& record : records) {
    check_values(record);
    Account& account = accounts_[record.key];
    account.tell(std::move(record.standing));
    for (Forest& forest : record.forests) account.plant(std::move(forest), last_id_);
    account.settle();
  }
}

template <class... Words>
void Ledger::trace(const Words&... words) {
  if (trace_ == nullptr) return;
  *trace_ << std::chrono::nanoseconds(std::chrono::steady_clock::now() - start_).count();
  ((*trace_ << ' ' << words), ...) << '\n';
}

std::string Ledger::serve(int rank, std::string_view request) {
  Unpacker arguments(request);
  const int verb = arguments.next<int>();
  const std::lock_guard lock(mutex_);
  trace("asked");
  Account& account = accounts_[arguments.next<std::string>()];
  account.ranks.insert(rank);
  std::string reply = act(rank, verb, account, arguments);
  if (account.settle()) {
    for (const int member : account.ranks) ++bells_[member];
  }
  trace("served");
  return reply;
}

std::string Ledger::act(int rank, int verb, Account& account, Unpacker& arguments) {
  if (verb == kHear) {
    const Standing& now = account.standing();
    const bool is_news = now.best && now.best->value <= arguments.next<std::int64_t>();
    return pack(now.cutoff, now.bound, is_news ? now.best : std::nullopt);
  }
  if (verb == kSurvey) return pack(account.survey());
  if (verb == kBorrow) return pack(lend(rank, account, arguments.next<TreeId>()));
  if (verb == kFrame) {
    const Account::LiveTree* const tree = account.tree(arguments.next<TreeId>());
    return pack(tree != nullptr ? std::optional(tree->frame) : std::nullopt);
  }

  ++revision_;
  if (verb == kPlant) return pack(account.plant(arguments.next<Forest>(), last_id_));
  if (verb == kReplant) {
    const auto id = arguments.next<TreeId>();
    return pack(account.replant(id, arguments.next<std::optional<Tree>>(), last_id_));
  }
  if (verb == kTell) {
    account.tell(arguments.next<Standing>());
  } else if (verb == kRetire) {
    account.retire();
  } else if (verb != kGiveBack) {
    throw std::logic_error("the ledger got an unknown request");
  } else if (Account::LiveTree* const tree = account.tree(arguments.next<TreeId>())) {
    const auto loan = arguments.next<std::int64_t>();
    tree->parts.take_back(loan, arguments.next<std::optional<Parts>>());
    trace("returned", loan);
  }
  return {};
}

std::optional<Loan> Ledger::lend(int rank, Account& account, TreeId id) {
  Account::LiveTree* const tree = account.tree(id);
  if (tree == nullptr) return std::nullopt;
  Loan loan = tree->parts.lend(++last_id_, rank, account.standing().cutoff,
                               trace_ != nullptr ? 1 : kMostLent, account.ranks.size());
  if (!loan.parts.empty()) trace("lent", loan.id, loan.parts[0].parent_loan, id, rank);
  return loan;
}

void Ledger::dismiss(int rank) {
  const std::lock_guard lock(mutex_);
  for (auto& [key, account] : accounts_) {
    if (account.ranks.erase(rank) > 0) account.take_back_all_of(rank);
  }
}

std::vector<SearchRecord> Ledger::records() const {
  const std::lock_guard lock(mutex_);
  std::vector<SearchRecord> all;
  all.reserve(accounts_.size());
  for (const auto& [key, account] : accounts_) {
    all.push_back({key, account.standing(), account.forests()});
  }
  return all;
}

}  // namespace nfold::base

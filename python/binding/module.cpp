// nfold._core: each tool's options, its inputs in memory, and a run. nfold/_core.pyi has the types.
//
// Users' text crosses as bytes, since a path or a name need not be UTF-8.
#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "base/output/output.hpp"
#include "base/text/text.hpp"
#include "base/tool/machine.hpp"
#include "coloring/command/command.hpp"
#include "lobbying/command/command.hpp"
#include "python/binding/run.hpp"
#include "solve/command/command.hpp"
#include "strings/command/command.hpp"

namespace nfold::python {
namespace {

namespace nb = nanobind;

template <class Key>
using Pairs = std::vector<std::pair<Key, nb::bytes>>;

std::string text_of(const nb::bytes& bytes) {
  return {bytes.c_str(), bytes.size()};
}

nb::bytes bytes_of(const std::string& text) {
  return nb::bytes(text.data(), text.size());
}

// Each puts the caller's object, or None, in the place of the tool's file; strings has a list.
void supply(models::Arguments& /*arguments*/, nb::handle /*given*/) {}

void supply(lobbying::Arguments& arguments, nb::handle given) {
  arguments.election = nb::cast<std::optional<lobbying::Election>>(given);
}

void supply(coloring::Arguments& arguments, nb::handle given) {
  arguments.graph = nb::cast<std::optional<coloring::Instance>>(given);
}

void supply(strings::Arguments& arguments, nb::handle given) {
  if (given.is_none()) return;
  std::size_t at = 0;
  for (const auto& set : nb::cast<std::vector<std::optional<Pairs<std::string>>>>(given)) {
    strings::SequenceSet& file = arguments.sets.at(at++);
    if (!set) continue;
    file.sequences.emplace();
    for (const auto& [name, letters] : *set) file.sequences->push_back({name, text_of(letters)});
  }
}

template <class Arguments>
Run* start(const std::string& problem, const std::vector<nb::bytes>& paths,
           const Pairs<std::string>& options, const Pairs<std::string>& memory, nb::handle given) {
  Arguments arguments;
  arguments.settings.threads = base::available_cores();
  base::Usage usage = usage_of(arguments);
  for (const base::Problem& candidate : usage.problems) {
    if (candidate.name == problem) candidate.choose();
  }
  for (const nb::bytes& path : paths) usage.add_file(text_of(path));
  supply(arguments, given);
  for (const auto& [name, text] : options) {
    const auto option = std::ranges::find(usage.options(), name, &base::Option::name);
    if (option == usage.options().end()) throw InputError(name + " is no option");
    usage.give(*option, text_of(text));
  }
  usage.finish();
  Files files;
  for (const auto& [name, bytes] : memory) files[name] = text_of(bytes);
  base::Settings settings = arguments.settings;
  return new Run(std::move(settings), std::move(files),
                 [kept = std::move(arguments)](base::Session& session) { run(kept, session); });
}

template <class Arguments>
void add_tool(nb::module_& module, const char* name) {
  constexpr const char* kKinds[] = {"flag", "integer", "text", "list"};
  Arguments arguments;
  const base::Usage usage = usage_of(arguments);
  nb::list options;
  for (const base::Option& option : usage.options()) {
    options.append(nb::make_tuple(option.name, kKinds[static_cast<int>(option.kind)],
                                  option.placeholder, option.help, option.group));
  }
  nb::list problems;
  for (const base::Problem& problem : usage.problems) problems.append(problem.name);
  module.attr("OPTIONS")[name] = options;
  module.attr("PROBLEMS")[name] = problems;
  module.def((std::string("start_") + name).c_str(), &start<Arguments>, nb::arg(), nb::arg(),
             nb::arg(), nb::arg(), nb::arg().none());
}

void add_inputs(nb::module_& module) {
  nb::class_<lobbying::Election>(module, "Election")
      .def("__init__", [](lobbying::Election* election, const nb::bytes& votes, std::size_t issues,
                          std::vector<std::string> voters, std::vector<std::string> titles) {
        const std::span cells(static_cast<const lobbying::Vote*>(votes.data()), votes.size());
        const nb::gil_scoped_release others_may_run;
        new (election) lobbying::Election({issues, cells, std::move(voters), std::move(titles)});
      });
  nb::class_<coloring::Instance>(module, "Graph")
      .def("__init__", [](coloring::Instance* graph, const std::vector<std::string>& names,
                          const nb::bytes& ends) {
        const std::span<const char> bytes(ends.c_str(), ends.size());
        const nb::gil_scoped_release others_may_run;
        std::vector<coloring::Edge> edges(bytes.size() / (2 * sizeof(coloring::Vertex)));
        for (std::size_t at = 0; at < edges.size(); ++at) {
          coloring::Vertex pair[2];
          std::memcpy(pair, &bytes[at * sizeof pair], sizeof pair);
          edges[at] = {pair[0], pair[1]};
        }
        new (graph) coloring::Instance(static_cast<coloring::Vertex>(names.size()),
                                       std::move(edges), names);
      });
}

void add_run(nb::module_& module) {
  nb::class_<Run>(module, "Run")
      .def("wait", &Run::wait, nb::call_guard<nb::gil_scoped_release>())
      .def("cancel", &Run::cancel)
      .def("standing",
           [](const Run& run) {
             const Standing now = run.standing();
             return nb::make_tuple(now.progress.value, now.progress.bound, now.decimals);
           })
      .def("record", [](const Run& run) {
        const Record& record = run.record();
        nb::list warnings;
        for (const Warning& warning : record.warnings) {
          warnings.append(nb::make_tuple(base::printable(warning.text), warning.is_note));
        }
        return nb::make_tuple(bytes_of(record.json), bytes_of(record.report), bytes_of(record.plot),
                              warnings);
      });
}

void translate(const std::exception_ptr& thrown, void* input_error) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    PyErr_SetString(static_cast<PyObject*>(input_error), base::printable(error.what()).c_str());
  } catch (const base::OutputError& error) {
    PyErr_SetString(PyExc_OSError, base::printable(error.what()).c_str());
  }
}

void fill(nb::module_& module) {
  PyObject* const input_error = PyErr_NewExceptionWithDoc(
      "nfold.InputError", "The input or the question is at fault; the message says why.",
      PyExc_ValueError, nullptr);
  module.attr("InputError") = nb::handle(input_error);
  nb::register_exception_translator(translate, input_error);
  module.attr("VERSION") = std::string(base::version());
  module.attr("OPTIONS") = nb::dict();
  module.attr("PROBLEMS") = nb::dict();
  add_inputs(module);
  add_run(module);
  add_tool<models::Arguments>(module, "solve");
  add_tool<lobbying::Arguments>(module, "lobbying");
  add_tool<strings::Arguments>(module, "strings");
  add_tool<coloring::Arguments>(module, "coloring");
}

}  // namespace
}  // namespace nfold::python

NB_MODULE(_core, module) {  // NOLINT: the macro's own names and copies are nanobind's.
  nfold::python::fill(module);
}

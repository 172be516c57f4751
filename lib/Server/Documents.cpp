//===- Documents.cpp - Open documents, and the work on them ---------------===//

#include "Documents.h"

#include "jabs/Support/Files.h"

using namespace jabs;
using namespace jabs::server;

auto Documents::find(const lsp::URIForFile &uri)
    -> std::list<Document>::iterator {
  return llvm::find_if(
      documents, [&](const Document &document) { return document.uri == uri; });
}

void Documents::refuseWaiting(Document &document) {
  for (auto &reply : std::exchange(document.waiting, {}))
    reply(llvm::make_error<lsp::LSPError>("the document has changed",
                                          lsp::ErrorCode::ContentModified));
}

void Documents::invalidate(const Language *language) {
  if (worker && subject->language == language)
    worker.reset();
  for (Document &document : documents)
    if (document.language == language) {
      document.isChecked = false;
      document.annotations.reset();
    }
}

void Documents::update(const lsp::URIForFile &uri, std::string text,
                       int64_t version) {
  const Language *language = languageOf(uri.file());
  if (!language)
    return;
  if (auto known = find(uri); known != documents.end())
    documents.splice(documents.begin(), documents, known);
  else
    documents.push_front({uri, language});
  Document &document = documents.front();
  document.text = std::move(text);
  document.version = version;
  refuseWaiting(document);
  invalidate(language);
}

void Documents::close(const lsp::URIForFile &uri) {
  auto document = find(uri);
  if (document == documents.end())
    return;
  refuseWaiting(*document);
  invalidate(document->language);
  publish(json::Object{{"uri", uri}, {"diagnostics", json::Array()}});
  documents.erase(document);
}

void Documents::clear() {
  worker.reset();
  for (Document &document : documents)
    refuseWaiting(document);
  documents.clear();
}

void Documents::withAnnotations(const lsp::URIForFile &uri,
                                lsp::Callback<ArrayRef<Annotation>> reply) {
  auto document = find(uri);
  if (document == documents.end() || !document->language->annotate)
    reply(ArrayRef<Annotation>());
  else if (document->annotations)
    reply(ArrayRef(*document->annotations));
  else
    document->waiting.push_back(std::move(reply));
}

bool Documents::startWorker() {
  // Somebody is waiting for annotations, so they come first.
  auto next = llvm::find_if(documents, [](const Document &document) {
    return !document.waiting.empty();
  });
  task = next != documents.end() ? Task::Annotate : Task::Check;
  if (task == Task::Check)
    next = llvm::find_if_not(documents, std::mem_fn(&Document::isChecked));
  if (next == documents.end())
    return false;
  subject = &*next;
  worker.emplace([this] { return runTask(); }, options.timeLimitSeconds);
  return true;
}

/// This runs in the worker's process.
json::Value Documents::runTask() {
  SourceManager sources;
  SmallVector<SourceFile> others;
  for (Document &document : documents) {
    overlayFile(document.uri.file(), std::move(document.text));
    if (&document != subject && document.language == subject->language)
      if (auto other =
              llvm::expectedToOptional(sources.open(document.uri.file())))
        others.push_back(*other);
  }
  llvm::Expected<SourceFile> file = sources.open(subject->uri.file());
  if (!file)
    return json::Array{diagnoseFailure(file.takeError())};
  Analysis analysis(sources, *file, others, options.check);
  if (task == Task::Check)
    return diagnose(*subject->language, analysis);
  return subject->language->annotate(analysis);
}

void Documents::finishTask(llvm::Expected<json::Value> result) {
  if (task == Task::Check) {
    subject->isChecked = true;
    json::Value diagnostics =
        result ? std::move(*result)
               : json::Value(json::Array{diagnoseFailure(result.takeError())});
    return publish(json::Object{{"uri", subject->uri},
                                {"version", subject->version},
                                {"diagnostics", std::move(diagnostics)}});
  }
  Annotations &annotations = subject->annotations.emplace();
  json::Path::Root root;
  if (!result)
    lsp::Logger::error("inference stopped: {0}",
                       llvm::toString(result.takeError()));
  else if (!fromJSON(*result, annotations, root))
    annotations.clear();
  for (auto &reply : std::exchange(subject->waiting, {}))
    reply(ArrayRef(annotations));
}

void Documents::work(int interruption) {
  while ((worker || startWorker()) && worker->wait(interruption)) {
    finishTask(worker->takeResult());
    worker.reset();
  }
}

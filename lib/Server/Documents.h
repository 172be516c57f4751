//===- Documents.h - Open documents, and the work on them -------*- C++ -*-===//

#ifndef JABS_LIB_SERVER_DOCUMENTS_H
#define JABS_LIB_SERVER_DOCUMENTS_H

#include "Analysis.h"
#include "Worker.h"
#include "jabs/Server/Server.h"
#include "llvm/Support/LSP/Transport.h"

#include <list>

namespace jabs::server {

/// Keeps the findings of the open documents up to date, and works out their
/// annotations when they are asked for. One worker runs at a time.
class Documents {
public:
  Documents(const ServerOptions &options,
            lsp::OutgoingNotification<json::Value> publish)
      : options(options), publish(std::move(publish)) {}

  /// Opens or changes a document. One in no language of ours is left alone.
  void update(const lsp::URIForFile &uri, std::string text, int64_t version);
  void close(const lsp::URIForFile &uri);

  /// Calls `reply` now or later; with an error if the text changes first.
  void withAnnotations(const lsp::URIForFile &uri,
                       lsp::Callback<ArrayRef<Annotation>> reply);

  /// Works until all is done, or the descriptor `interruption` can be read.
  void work(int interruption);
  /// Drops all documents and all work.
  void clear();

private:
  struct Document {
    lsp::URIForFile uri;
    const Language *language;
    std::string text = {};
    int64_t version = 0;
    bool isChecked = false;
    std::optional<Annotations> annotations = std::nullopt;
    std::vector<lsp::Callback<ArrayRef<Annotation>>> waiting = {};
  };
  enum class Task : uint8_t { Check, Annotate };

  std::list<Document>::iterator find(const lsp::URIForFile &uri);
  /// Forgets the results for a language, since its files may use each other.
  void invalidate(const Language *language);
  void refuseWaiting(Document &document);
  bool startWorker();
  json::Value runTask();
  void finishTask(llvm::Expected<json::Value> result);

  const ServerOptions &options;
  lsp::OutgoingNotification<json::Value> publish;
  /// The one that changed last comes first.
  std::list<Document> documents;
  std::optional<Worker> worker;
  /// What the worker is doing.
  Document *subject = nullptr;
  Task task = Task::Check;
};

} // namespace jabs::server

#endif // JABS_LIB_SERVER_DOCUMENTS_H

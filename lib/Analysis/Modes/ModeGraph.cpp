//===- ModeGraph.cpp - Unification of mode graphs -------------------------===//

#include "ModeGraph.h"

#include "llvm/ADT/SetVector.h"

using namespace jabs;
using namespace jabs::ghc;

/// A channel with a cyclic member would unroll the others without end.
static constexpr unsigned mostRemoteness = 2;
/// These keep the time linear.
static constexpr int64_t firstAllowance = 1 << 16, allowancePerConstraint = 64;

static Polarity flip(Polarity polarity, bool isInverted) {
  return (polarity == Polarity::In) != isInverted ? Polarity::In
                                                  : Polarity::Out;
}

ModeGraph::ModeGraph(const ModeProblem &problem)
    : problem(problem), allowance(firstAllowance) {
  addNode(0);
  nodes.front().polarity = Polarity::In;
}

ModeGraph::Ref ModeGraph::addNode(uint8_t remoteness) {
  Node &node = nodes.emplace_back();
  node.remoteness = remoteness;
  return node.parent = 2 * (nodes.size() - 1);
}

ModeGraph::Ref ModeGraph::find(Ref ref) {
  for (Ref *parent; (*(parent = &nodes[ref / 2].parent)) / 2 != ref / 2;) {
    *parent = nodes[*parent / 2].parent ^ (*parent & 1);
    ref = *parent ^ (ref & 1);
  }
  return ref;
}

std::optional<ModeGraph::Ref> ModeGraph::findChild(Ref parent, uint32_t label) {
  parent = find(parent);
  if (parent <= allOut)
    return parent;
  auto found = children.find({parent / 2, label});
  if (found == children.end())
    return std::nullopt;
  return find(found->second ^ (parent & 1));
}

ModeGraph::Ref ModeGraph::addChild(Ref parent, uint32_t label,
                                   uint8_t remoteness) {
  parent = find(parent);
  Ref child = addNode(remoteness);
  children[{parent / 2, label}] = child ^ (parent & 1);
  nodes[parent / 2].labels.push_back(label);
  wake(nodes[parent / 2]);
  return child;
}

ModeGraph::Ref ModeGraph::refOf(ModePath path) {
  SmallVector<ModePath> unknown;
  for (std::optional<ModePath> at = path; at && !refs.contains(*at);
       at = problem.paths[static_cast<uint32_t>(*at)].first)
    unknown.push_back(*at);
  for (ModePath at : llvm::reverse(unknown)) {
    auto [parent, label] = problem.paths[static_cast<uint32_t>(at)];
    std::optional<Ref> ref =
        parent ? findChild(refs.at(*parent), label) : addNode(0);
    if (!ref)
      ref = addChild(refs.at(*parent), label, 0);
    nodes[*ref / 2].remoteness = 0;
    refs[at] = *ref;
  }
  return refs.at(path);
}

std::optional<Polarity> ModeGraph::polarityOf(Ref ref) {
  ref = find(ref);
  std::optional<Polarity> polarity = nodes[ref / 2].polarity;
  return polarity ? std::optional(flip(*polarity, ref & 1)) : std::nullopt;
}

void ModeGraph::wake(const Node &node) {
  for (uint32_t watcher : node.watchers)
    if (!std::exchange(channels[watcher].isQueued, true))
      queue.push_back(watcher);
}

void ModeGraph::setPolarity(Ref ref, Polarity polarity) {
  if (std::optional<Polarity> known = polarityOf(ref)) {
    isContradictory |= *known != polarity;
    return;
  }
  ref = find(ref);
  nodes[ref / 2].polarity = flip(polarity, ref & 1);
  wake(nodes[ref / 2]);
}

void ModeGraph::unify(Ref a, Ref b) {
  SmallVector<std::pair<Ref, Ref>> pending = {{a, b}};
  while (!pending.empty()) {
    auto [from, into] = pending.pop_back_val();
    from = find(from);
    into = find(into);
    if (from / 2 == into / 2) {
      isContradictory |= from != into;
      continue;
    }
    auto weight = [&](Ref ref) {
      const Node &node = nodes[ref / 2];
      return ref <= allOut
                 ? SIZE_MAX
                 : node.size + node.labels.size() + node.watchers.size();
    };
    if (weight(from) > weight(into))
      std::swap(from, into);
    merge(from & ~1U, into ^ (from & 1), pending);
  }
}

/// `from` is a root that is not inverted.
void ModeGraph::merge(Ref from, Ref into,
                      SmallVectorImpl<std::pair<Ref, Ref>> &pending) {
  Node &source = nodes[from / 2], &target = nodes[into / 2];
  if (source.polarity)
    setPolarity(into, *source.polarity);
  size_t numLabels = target.labels.size();
  for (uint32_t label : std::exchange(source.labels, {})) {
    Ref child = children.at({from / 2, label});
    if (std::optional<Ref> other = findChild(into, label)) {
      pending.emplace_back(child, *other);
    } else {
      children[{into / 2, label}] = child ^ (into & 1);
      target.labels.push_back(label);
    }
  }
  if (target.labels.size() != numLabels)
    wake(target);
  wake(source);
  if (into > allOut)
    target.watchers.append(std::exchange(source.watchers, {}));
  target.remoteness = std::min(target.remoteness, source.remoteness);
  target.size += source.size;
  source.parent = into;
}

bool ModeGraph::add(const ModeConstraint &constraint) {
  allowance += allowancePerConstraint;
  Channel channel;
  for (Submode submode : constraint.submodes)
    channel.members.push_back(refOf(submode.path) ^ submode.isInverted);
  if (constraint.kind == ModeConstraint::Input)
    setPolarity(channel.members.front(), Polarity::In);
  else if (!reduce(channel))
    addChannel(std::move(channel));
  propagate();
  return !isContradictory;
}

void ModeGraph::addChannel(Channel channel) {
  for (Ref member : channel.members)
    if (Ref root = find(member); root > allOut)
      nodes[root / 2].watchers.push_back(channels.size());
  queue.push_back(channels.size());
  channels.push_back(std::move(channel));
}

void ModeGraph::propagate() {
  for (; !queue.empty() && !isContradictory; queue.pop_front()) {
    Channel &channel = channels[queue.front()];
    channel.isQueued = channel.isClosed;
    if (channel.isClosed || reduce(channel))
      continue;
    propagateTop(channel);
    propagateDown(channel);
  }
}

/// Makes all members but `writers`, one of which always writes, `in`.
void ModeGraph::close(Channel &channel, ArrayRef<Ref> writers) {
  channel.isClosed = true;
  SmallVector<Ref, 2> exempt(writers);
  for (Ref member : channel.members) {
    if (auto *found = llvm::find(exempt, member); found != exempt.end())
      exempt.erase(found);
    else
      unify(member, allIn);
  }
}

/// Drops the members that never write. Returns whether that settles it.
bool ModeGraph::reduce(Channel &channel) {
  SmallVector<Ref, 4> &members = channel.members;
  for (bool hasChanged = true; std::exchange(hasChanged, false);) {
    for (Ref &member : members)
      member = find(member);
    llvm::erase(members, allIn);
    llvm::sort(members);
    for (size_t index = 0; index < members.size(); ++index) {
      Ref member = members[index];
      Ref next = index + 1 < members.size() ? members[index + 1] : allIn;
      if (member == allOut || next == (member ^ 1)) {
        close(channel,
              ArrayRef({member, next}).take_front(member == allOut ? 1 : 2));
        return true;
      }
      // Two that are equal cannot be the one writer.
      if (next == member) {
        unify(member, allIn);
        hasChanged = true;
      }
    }
  }
  channel.isClosed = members.size() <= (channel.isPartial ? 1 : 2);
  if (channel.isClosed && !channel.isPartial) {
    members.resize(2, allIn);
    unify(members[0], members[1] ^ 1);
  }
  return channel.isClosed;
}

void ModeGraph::propagateTop(const Channel &channel) {
  SmallVector<Ref> undecided;
  unsigned numWriters = 0;
  for (Ref member : channel.members) {
    if (std::optional<Polarity> polarity = polarityOf(member))
      numWriters += *polarity == Polarity::Out;
    else
      undecided.push_back(member);
  }
  if (numWriters) {
    isContradictory |= numWriters > 1;
    for (Ref member : undecided)
      setPolarity(member, Polarity::In);
  } else if (!channel.isPartial && undecided.size() <= 1) {
    setPolarity(undecided.empty() ? allIn : undecided.front(), Polarity::Out);
  }
}

/// Derives the channel below this one for each label that a member has.
void ModeGraph::propagateDown(const Channel &channel) {
  llvm::SmallSetVector<uint32_t, 8> labels;
  for (Ref member : channel.members)
    if (allowance > 0)
      labels.insert_range(nodes[find(member) / 2].labels);
  for (uint32_t label : labels) {
    if ((allowance -= channel.members.size()) < 0)
      return;
    unsigned remoteness = 0;
    for (Ref member : channel.members)
      remoteness = std::max<unsigned>(
          remoteness, nodes[findChild(member, label).value_or(find(member)) / 2]
                          .remoteness);
    Channel below;
    below.isDerived = true;
    below.isPartial = channel.isPartial;
    for (Ref member : channel.members) {
      if (std::optional<Ref> child = findChild(member, label))
        below.members.push_back(*child);
      else if (remoteness < mostRemoteness && !channel.isPartial)
        below.members.push_back(addChild(member, label, remoteness + 1));
      else
        below.isPartial = true;
    }
    llvm::sort(below.members);
    SmallVector<Ref, 4> key = below.members;
    key.push_back(below.isPartial);
    if (knownChannels.contains(key))
      continue;
    knownChannels.insert(ArrayRef(key).copy(memory));
    addChannel(std::move(below));
  }
}

bool ModeGraph::chooseWriters() {
  // What is derived follows from the rest, so it need not be met separately.
  allowance = 0;
  for (bool mustBeKnown : {true, false}) {
    for (Channel &channel : channels) {
      if (channel.isClosed || channel.isDerived || isContradictory)
        continue;
      const Ref *writer = llvm::find_if(channel.members, [&](Ref member) {
        std::optional<Polarity> polarity = polarityOf(member);
        return polarity ? *polarity == Polarity::Out : !mustBeKnown;
      });
      if (writer == channel.members.end())
        continue;
      close(channel, *writer);
      unify(*writer, allOut);
      propagate();
    }
  }
  return !isContradictory;
}

# The names of `Broadcast` that Base has too.

using .Broadcast: broadcast, broadcast!, broadcastable, broadcasted, broadcasted_kwsyntax,
                  materialize, materialize!, dotview, andand, oror, broadcast_axes,
                  BroadcastStyle, BroadcastFunction, @__dot__

abstract type AbstractBroadcasted end

# RUN: jabs emit %s | FileCheck %s

# Only a variable that the handler needs goes through a slot.
# CHECK-LABEL: jl.method @mirrored
# CHECK-NEXT:  %[[SLOT:.*]] = jl.new_slot
# CHECK-NEXT:  jl.store_slot %[[SLOT]], %x
# CHECK-NEXT:  jl.try
# CHECK:       %[[NEW:.*]] = jl.call f()
# CHECK-NEXT:  jl.store_slot %[[SLOT]], %[[NEW]]
# CHECK-NEXT:  %[[Y:.*]] = jl.call g(%[[NEW]])
# CHECK-NEXT:  jl.end_try
# CHECK-NEXT:  jl.return %[[Y]]
# CHECK:       jl.catch
# CHECK-NEXT:  %[[SEEN:.*]] = jl.load_slot %[[SLOT]]
# CHECK-NEXT:  jl.end_catch
# CHECK-NEXT:  jl.return %[[SEEN]]
function mirrored(x, y)
    try
        x = f()
        y = g(x)
    catch
        x
    end
end

# All the returns share one copy of the clause.
# CHECK-LABEL: jl.method @cleans_up
# CHECK:       jl.call cleanup()
# CHECK-NEXT:  jl.return
# CHECK:       jl.catch
# CHECK-NEXT:  jl.call cleanup()
# CHECK-NEXT:  jl.builtin _rethrow()
# CHECK-NEXT:  jl.unreachable
# CHECK-NOT:   cleanup
function cleans_up(a, b)
    try
        a && return 1
        b && return 2
        3
    finally
        cleanup()
    end
end

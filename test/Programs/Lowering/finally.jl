# Every way out of a `try` runs the `finally` clause once.
function ways_out()
    for i in 1:5
        try
            try
                i == 1 && continue
                i == 2 && error("two")
                i == 4 && break
                print("body ")
            finally
                print("inner", i, " ")
            end
        catch
            print("caught ")
        else
            print("else ")
        finally
            println("outer", i)
        end
    end
end
ways_out()

function keeps_value()
    x = 1
    try
        return x
    finally
        x = 2
    end
end
overrides() = try error("lost") finally return :finally end
println(keeps_value(), " ", overrides())

function sees_assignments()
    x, y = 0, 0
    try
        x = 1
        try
            y = 1
            error("first")
        catch
            x = 2
            y += 1
            rethrow()
        end
    catch e
        return (x, y, e.msg)
    end
end
println(sees_assignments())

function deep(mode)
    try finally try finally try finally
        for _ in 1:1
            try
                mode == 1 && return :returned
                mode == 2 && error("thrown")
                mode == 3 && break
            finally
                print("deep", mode, " ")
            end
            print("after ")
        end
    end end end
    :finished
end
for mode in 1:4
    println(try deep(mode) catch e; e.msg end)
end

function jumps_out()
    n = 0
    @label again
    try
        (n += 1) < 3 && error("retry")
    catch
        @goto again
    end
    try rethrow() catch e; (n, typeof(e)) end
end
println(jumps_out())

function partly_set(fail)
    local x
    try
        fail && error("early")
        x = 1
    catch
    end
    @isdefined(x) ? x : :unset
end
println(partly_set(false), " ", partly_set(true))

# The return type is applied once the handlers have been left.
function converts_last()::Int
    try
        return 2.5
    catch
        0
    finally
        print("finally ")
    end
end
println(try converts_last() catch e; typeof(e) end)

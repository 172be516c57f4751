# `@results begin ... end` prints a line for each statement: its line number, then its value
# and type, or the first line of its error.
macro results(block)
    calls = Expr(:block)
    line = 0
    for statement in block.args
        if statement isa LineNumberNode
            line = statement.line
        else
            push!(calls.args, :(print_result(() -> $(esc(statement)), $line)))
        end
    end
    return calls
end

function print_result(compute, line)
    text = try
        value = compute()
        string(repr(value), " :: ", typeof(value))
    catch e
        message = sprint(showerror, e)
        stop = findfirst('\n', message)
        "throws " * (stop === nothing ? message : message[1:prevind(message, stop)])
    end
    println(line, ": ", text)
end

# Redirecting the standard streams.

as_stream(io::IOStream) = io
as_stream(::DevNull) =
    IOStream(checked_status(io_open("/dev/null", "r+"), "open"), "<devnull>", -1, true, true)

redirect_stdin(io::Union{IOStream,DevNull}) = (global stdin = as_stream(io); io)
redirect_stdout(io::Union{IOStream,DevNull}) = (flush(stdout); global stdout = as_stream(io); io)
redirect_stderr(io::Union{IOStream,DevNull}) = (flush(stderr); global stderr = as_stream(io); io)
redirect_stdin() = unsupported("redirecting to a pipe")
redirect_stdout() = unsupported("redirecting to a pipe")
redirect_stderr() = unsupported("redirecting to a pipe")
redirect_stdin(f::Function, io) = while_redirected(f, redirect_stdin, stdin, io)
redirect_stdout(f::Function, io) = while_redirected(f, redirect_stdout, stdout, io)
redirect_stderr(f::Function, io) = while_redirected(f, redirect_stderr, stderr, io)

function redirect_stdio(f; stdin = nothing, stdout = nothing, stderr = nothing)
    with_errors() = stderr === nothing ? f() : redirect_stderr(f, stderr)
    with_output() = stdout === nothing ? with_errors() : redirect_stdout(with_errors, stdout)
    return stdin === nothing ? with_output() : redirect_stdin(with_output, stdin)
end

function while_redirected(f, redirect, original::IOStream, io)
    io isa Union{IOStream,DevNull} || throw(MethodError(redirect, (io,)))
    stream = as_stream(io)
    redirect(stream)
    try
        return f()
    finally
        redirect(original)
        io isa DevNull && close(stream)
    end
end

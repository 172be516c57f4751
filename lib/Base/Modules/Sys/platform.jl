# The platform. jabs is built for 64-bit Linux.

const KERNEL = :Linux
const WORD_SIZE = 64

islinux(os::Symbol = KERNEL) = os === :Linux
iswindows(os::Symbol = KERNEL) = os === :Windows || os === :NT
isapple(os::Symbol = KERNEL) = os === :Apple || os === :Darwin
isfreebsd(os::Symbol = KERNEL) = os === :FreeBSD
isopenbsd(os::Symbol = KERNEL) = os === :OpenBSD
isnetbsd(os::Symbol = KERNEL) = os === :NetBSD
isdragonfly(os::Symbol = KERNEL) = os === :DragonFly
isjsvm(os::Symbol = KERNEL) = os === :Emscripten
isbsd(os::Symbol = KERNEL) =
    isfreebsd(os) || isopenbsd(os) || isnetbsd(os) || isdragonfly(os) || isapple(os)

function isunix(os::Symbol = KERNEL)
    (islinux(os) || isbsd(os) || isjsvm(os)) && return true
    return iswindows(os) ? false : throw_argument("unknown operating system \"$os\"")
end

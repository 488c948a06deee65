# For the run scripts: finds what a build needs, and installs the Debian packages that are missing.
# Everything goes to standard error, which leaves the output to the program.

is_present() {
    case $1 in
    command) command -v "$2" >/dev/null ;;
    header) echo "#include <$2>" | "${CXX:-c++}" -std=c++17 -M -x c++ - >/dev/null 2>&1 ;;
    library) case $("${CXX:-c++}" -print-file-name="lib$2.so" 2>/dev/null) in /*) ;; *) false ;; esac ;;
    file) [ -e "$2" ] ;;
    theme) mkdocs build --help 2>/dev/null | grep -q "$2" ;;
    esac
}

missing=""

# need KIND THING PACKAGE
need() {
    is_present "$1" "$2" || missing="$missing $3"
}

install_missing() {
    [ -n "$missing" ] || return 0
    as_root=""
    [ "$(id -u)" = 0 ] || as_root=sudo
    if is_present command apt-get && { [ -z "$as_root" ] || is_present command sudo; }; then
        echo "Installing missing packages:$missing" >&2
        $as_root apt-get update -qq >&2 || true
        # The names are separate words.
        # shellcheck disable=SC2086
        if $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
            --no-install-recommends $missing </dev/null >&2; then
            missing=""
            return 0
        fi
    fi
    echo "Please install these packages (by their Debian names), and run this again:$missing" >&2
    exit 1
}

need_for_program() {
    need command "${CXX:-c++}" g++
    need command cmake cmake
    need command make make
    need header boost/version.hpp libboost-dev
    need library boost_program_options libboost-program-options-dev
    need header nlohmann/json_fwd.hpp nlohmann-json3-dev
    need header fast_float/fast_float.h libfast-float-dev
    need header zlib.h zlib1g-dev
    need header expat.h libexpat1-dev
    need header utf8proc.h libutf8proc-dev
}

need_for_tests() {
    need_for_program
    need library boost_unit_test_framework libboost-test-dev
    need command python3 python3
}

need_for_site() {
    need command python3 python3
    need command mkdocs mkdocs
    need theme material mkdocs-material
}

jobs=$(getconf _NPROCESSORS_ONLN)

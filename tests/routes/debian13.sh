#!/usr/bin/env bash
# Follows the README as a new user would, on a minimal Debian 13 that has only git and make. It runs
# what is committed, and must be run as root.
# It then builds with libc++ there, which is too old on Debian 12. LEAVE_OUT may name either part.
# shellcheck source=tests/routes/each.sh
. tests/routes/each.sh
system=$work/debian13

# The new system gets its packages in the same way as this one.
create_system() {
  local mirror
  # shellcheck disable=SC2016 # apt's own variable
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
  apt-config dump | grep -E '^Acquire::(Check-|https?::Proxy)' >"$work/apt.conf"
  mmdebstrap --quiet --variant=apt --include=git,make --aptopt="$work/apt.conf" \
    --dpkgopt=force-unsafe-io trixie "$system" ${mirror:+"$mirror"} &&
    git clone --quiet "file://$root" "$system/twosat"
}

# Not chroot, which would forbid the user namespaces of the grader's sandbox.
inside() {
  bwrap --bind "$system" / --dev-bind /dev /dev --bind /proc /proc --cap-add ALL --chdir /twosat \
    --die-with-parent env -i PATH=/usr/sbin:/usr/bin HOME=/root \
    WERROR="${WERROR:-}" NO_SKIP="${NO_SKIP:-}" SAMPLE="${SAMPLE:-}" SEED="${SEED:-}" "$@"
}

is_wanted() { [[ " ${LEAVE_OUT:-} " != *" $1 "* ]]; }

is_wanted readme_on_debian13 || is_wanted clang_with_libcxx || exit 0
create_system || exit 2
if is_wanted readme_on_debian13; then
  inside make demo 2>&1 | tee "$work/demo" || exit
  grep -Fqx '$ ./project3 testcases/input1.txt' "$work/demo" || exit
  tail -n 1 "$work/demo" | grep -q '^input1 .* 100/100$' || exit
  # Every test's name has a dot, so none may be skipped.
  NO_SKIP=. inside make test || exit
fi
if is_wanted clang_with_libcxx; then
  inside scripts/packages.sh install project3 twosat test || exit
  inside make test-platforms FILTER=clang_with_libcxx
fi

"""Hosts made of network namespaces on one bridge, with a delay on each link. Needs root, iproute2, vde-switch and vde-wirefilter."""

import contextlib
import errno
import os
import pathlib
import signal
import socket
import subprocess
import sys
import time

SUBNET = "10.77.0"


def sh(script: str) -> str:
    return subprocess.run(["sh", "-ec", script], check=True, stdout=subprocess.PIPE, text=True).stdout


def isolate(name: str, hosts: list[str]) -> None:
    """Starts this script again as the host `name`, with a network, processes and a /run of its own, which all end with it."""
    if os.getpid() != 1:
        own = ["--net", "--mount", "--uts", "--pid", "--fork", "--kill-child", "--mount-proc"]
        os.execvp("unshare", ["unshare", *own, sys.executable, *sys.argv])
    sh("mount -t tmpfs none /run")
    names = "".join(f"{SUBNET}.{number} {host}\n" for number, host in enumerate([name, *hosts], 1))
    pathlib.Path("/run/hosts").write_text("127.0.0.1 localhost\n" + names)
    sh(f"""mount --bind /run/hosts /etc/hosts; hostname {name}; ip link set lo up
           ip link add switch type bridge; ip address add {SUBNET}.1/24 dev switch; ip link set switch up""")


def add_host(host: str, number: int, delay_ms: int) -> None:
    sh(f"""ip netns add {host}; ip link add {host} type veth peer name eth0 netns {host}; ip link set {host} up
           ip -n {host} address add {SUBNET}.{number}/24 dev eth0; ip -n {host} link set eth0 up; ip -n {host} link set lo up""")
    if delay_ms == 0:
        sh(f"ip link set {host} master switch")
        return
    # Not every kernel has netem, so the frames go through a filter between two taps.
    sh(f"""ip link add {host}-side type bridge; ip link set {host}-side up; ip link set {host} master {host}-side
           ip tuntap add {host}-a mode tap; ip link set {host}-a master {host}-side up
           ip tuntap add {host}-b mode tap; ip link set {host}-b master switch up
           exec < /dev/null > /run/{host}.log 2>&1
           vde_switch --daemon --hub --tap {host}-a --sock /run/{host}
           setsid -f sh -c 'sleep infinity | wirefilter -v /run/{host}:tap://{host}-b -d {delay_ms}'""")


def remote_shell() -> pathlib.Path:
    """A program that is called as ssh is, and runs the command on such a host."""
    program = pathlib.Path("/run/remote-shell")
    program.write_text('#!/bin/sh\nhost=$1; shift\nexec ip netns exec "$host" unshare --uts sh -c "hostname $host; $*"\n')
    program.chmod(0o755)
    return program


def set_link(host: str, state: str) -> None:
    sh(f"ip link set {host} {state}")


def processes(host: str) -> list[int]:
    return [int(word) for word in sh(f"ip netns pids {host}").split()]


def power_off(host: str) -> None:
    """The link goes first, as a dead host closes no connection."""
    set_link(host, "down")
    for process in processes(host):
        with contextlib.suppress(ProcessLookupError):
            os.kill(process, signal.SIGKILL)


def restart(hosts: list[str]) -> None:
    """Ends all their processes, mends their links, and waits until each can be reached."""
    for host in hosts:
        power_off(host)
        set_link(host, "up")
    for host in hosts:
        # Nothing listens there, so a refusal shows that the host is up.
        while not refuses(host):
            time.sleep(0.2)


def refuses(host: str) -> bool:
    with socket.socket() as probe:
        probe.settimeout(2)
        return probe.connect_ex((host, 9)) == errno.ECONNREFUSED

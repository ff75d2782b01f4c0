"""Progress, stopping and Ctrl-C. A search of ENDLESS steps returns only if it is stopped."""

import os
import signal
import threading

import pytest

import tideway

ENDLESS = 10**15


def when_planning(action):
    """A progress callback that acts once, when the search has begun."""
    actions = [action]
    return lambda stage, done, total: stage == "Planning" and actions and actions.pop()()


def test_progress_comes_to_the_calling_thread(network, stops, morning):
    reports = []
    control = tideway.Control(on_progress=lambda *it: reports.append((threading.get_ident(), *it)))
    tideway.matrix(network, stops, "a.matrix", **morning, control=control)
    assert reports == [(threading.get_ident(), "Travel times", k + 1, 24) for k in range(24)]


def test_warnings_go_to_the_callback(network, problem):
    warnings = []
    problem["colour"] = "blue"
    control = tideway.Control(on_warning=warnings.append)
    tideway.solve(problem, network, iterations=1, control=control)
    assert len(warnings) == 1 and "colour" in warnings[0]


def test_a_stopped_search_gives_its_best_plan(network, problem):
    stop = threading.Event()
    control = tideway.Control(on_progress=when_planning(stop.set), stop=stop)
    plan = tideway.solve(problem, network, iterations=ENDLESS, control=control)
    assert plan["unassigned"] == []
    assert tideway.check(problem, plan, network)["violations"] == []


def test_other_stopped_work_writes_nothing():
    stop = threading.Event()
    stop.set()
    with pytest.raises(tideway.Cancelled):
        tideway.learn("town.map", "traces.csv", "a.traffic", control=tideway.Control(stop=stop))
    assert not os.path.exists("a.traffic")


def test_ctrl_c_ends_a_search_while_other_threads_run(network, problem):
    # A process that a shell starts in the background ignores the signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    keyboard = threading.Thread(target=os.kill, args=(os.getpid(), signal.SIGINT))
    control = tideway.Control(on_progress=when_planning(keyboard.start))
    with pytest.raises(KeyboardInterrupt):
        tideway.solve(problem, network, iterations=ENDLESS, control=control)


def test_what_a_callback_raises_ends_the_call(network, problem):
    control = tideway.Control(on_progress=when_planning(lambda: 1 / 0))
    with pytest.raises(ZeroDivisionError):
        tideway.solve(problem, network, iterations=ENDLESS, control=control)

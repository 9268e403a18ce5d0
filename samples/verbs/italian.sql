--
-- PostgreSQL database dump
--

\restrict VGwtN3jbXVp438Xzp9jO46Vo9v3a71BCWJWb9Fdfv5WdtSTu51ttgxwlIMDUyOx

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: gerund; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.gerund (
    infinitive text NOT NULL,
    gerund text NOT NULL,
    gerund_english text
);


--
-- Name: infinitive; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.infinitive (
    infinitive text NOT NULL,
    infinitive_english text
);


--
-- Name: mood; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.mood (
    mood text NOT NULL,
    mood_english text
);


--
-- Name: pastparticiple; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.pastparticiple (
    infinitive text NOT NULL,
    pastparticiple text NOT NULL,
    pastparticiple_english text
);


--
-- Name: tense; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tense (
    tense text NOT NULL,
    tense_english text
);


--
-- Name: verbs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.verbs (
    infinitive text NOT NULL,
    mood text NOT NULL,
    tense text NOT NULL,
    verb_english text,
    form_1s text,
    form_2s text,
    form_3s text,
    form_1p text,
    form_2p text,
    form_3p text
);


--
-- Data for Name: gerund; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.gerund (infinitive, gerund, gerund_english) FROM stdin;
andare	andando	going
credere	credendo	believing
essere	essendo	being
parlare	parlando	speaking
\.


--
-- Data for Name: infinitive; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.infinitive (infinitive, infinitive_english) FROM stdin;
andare	to go
credere	to believe
essere	to be
parlare	to speak
\.


--
-- Data for Name: mood; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.mood (mood, mood_english) FROM stdin;
indicativo	indicative
congiuntivo	subjunctive
imperativo	imperative
\.


--
-- Data for Name: pastparticiple; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.pastparticiple (infinitive, pastparticiple, pastparticiple_english) FROM stdin;
andare	andato	gone
credere	creduto	believed
essere	stato	been
parlare	parlato	spoken
\.


--
-- Data for Name: tense; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.tense (tense, tense_english) FROM stdin;
presente	present
imperfetto	imperfect
\.


--
-- Data for Name: verbs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.verbs (infinitive, mood, tense, verb_english, form_1s, form_2s, form_3s, form_1p, form_2p, form_3p) FROM stdin;
andare	indicativo	presente	I go	vado	vai	va	andiamo	andate	vanno
andare	indicativo	imperfetto	I was going	andavo	andavi	andava	andavamo	andavate	andavano
andare	congiuntivo	presente	that I go	vada	vada	vada	andiamo	andiate	vadano
andare	imperativo	presente	Go!	\N	va'	vada	andiamo	andate	vadano
credere	indicativo	presente	I believe	credo	credi	crede	crediamo	credete	credono
credere	indicativo	imperfetto	I used to believe	credevo	credevi	credeva	credevamo	credevate	credevano
credere	congiuntivo	presente	that I believe	creda	creda	creda	crediamo	crediate	credano
credere	imperativo	presente	Believe!	\N	credi	creda	crediamo	credete	credano
essere	indicativo	presente	I am	sono	sei	è	siamo	siete	sono
essere	indicativo	imperfetto	I was	ero	eri	era	eravamo	eravate	erano
essere	congiuntivo	presente	that I be	sia	sia	sia	siamo	siate	siano
essere	imperativo	presente	Be!	\N	sii	sia	siamo	siate	siano
parlare	indicativo	presente	I speak	parlo	parli	parla	parliamo	parlate	parlano
parlare	indicativo	imperfetto	I was speaking	parlavo	parlavi	parlava	parlavamo	parlavate	parlavano
parlare	congiuntivo	presente	that I speak	parli	parli	parli	parliamo	parliate	parlino
parlare	imperativo	presente	Speak!	\N	parla	parli	parliamo	parlate	parlino
\.


--
-- Name: infinitive infinitive_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.infinitive
    ADD CONSTRAINT infinitive_pkey PRIMARY KEY (infinitive);


--
-- Name: mood mood_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.mood
    ADD CONSTRAINT mood_pkey PRIMARY KEY (mood);


--
-- Name: tense tense_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tense
    ADD CONSTRAINT tense_pkey PRIMARY KEY (tense);


--
-- Name: verbs verbs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.verbs
    ADD CONSTRAINT verbs_pkey PRIMARY KEY (infinitive, mood, tense);


--
-- Name: gerund gerund_infinitive_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.gerund
    ADD CONSTRAINT gerund_infinitive_fkey FOREIGN KEY (infinitive) REFERENCES public.infinitive(infinitive);


--
-- Name: pastparticiple pastparticiple_infinitive_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.pastparticiple
    ADD CONSTRAINT pastparticiple_infinitive_fkey FOREIGN KEY (infinitive) REFERENCES public.infinitive(infinitive);


--
-- Name: verbs verbs_infinitive_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.verbs
    ADD CONSTRAINT verbs_infinitive_fkey FOREIGN KEY (infinitive) REFERENCES public.infinitive(infinitive);


--
-- Name: verbs verbs_mood_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.verbs
    ADD CONSTRAINT verbs_mood_fkey FOREIGN KEY (mood) REFERENCES public.mood(mood);


--
-- Name: verbs verbs_tense_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.verbs
    ADD CONSTRAINT verbs_tense_fkey FOREIGN KEY (tense) REFERENCES public.tense(tense);


--
-- PostgreSQL database dump complete
--

\unrestrict VGwtN3jbXVp438Xzp9jO46Vo9v3a71BCWJWb9Fdfv5WdtSTu51ttgxwlIMDUyOx


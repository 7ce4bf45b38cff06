import { Link } from 'gatsby';
import { Layout } from '../components/layout';

export default function NotFound() {
  return (
    <Layout>
      <h1>No such page</h1>
      <p className="lead">
        <Link to="/">See all posts</Link>
      </p>
    </Layout>
  );
}

export const Head = () => <title>No such page</title>;
